import { css, type CSSResult } from 'lit';

export const styles: CSSResult = css`
  :host {
    /* Keeps the margins of the content inside the window's background. */
    display: flow-root;
  }
`;
