import { css, type CSSResult } from 'lit';

export const styles: CSSResult = css`
  input {
    border-radius: 50%;
  }

  circle {
    fill: currentColor;
  }
`;
