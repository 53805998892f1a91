import { css, type CSSResult } from 'lit';

export const styles: CSSResult = css`
  input:indeterminate {
    background: var(--_on);
  }

  :indeterminate + svg {
    opacity: 1;
  }
`;
