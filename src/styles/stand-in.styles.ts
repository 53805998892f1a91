import { css, type CSSResult } from 'lit';

/** In a server's markup, the element draws for itself the box that suru.css stands in for. */
export const withoutStandIn: CSSResult = css`
  :host(:not(:defined)) {
    padding: 0 !important;
    background: none !important;
    box-shadow: none !important;
  }
`;
