import { css, type CSSResult } from 'lit';

export const styles: CSSResult = css`
  :host {
    color: var(--u-background-secondary-text);
  }

  :host(:not([slot])) {
    order: 1;
  }
`;
