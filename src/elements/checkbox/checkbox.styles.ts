import { css, type CSSResult } from 'lit';

export const styles: CSSResult = css`
  input:indeterminate {
    background: var(--u-positive);
  }

  :indeterminate + svg {
    opacity: 1;
  }
`;
