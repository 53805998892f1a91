import { css, unsafeCSS, type CSSResult } from 'lit';

/** Hides the browser's own scrollbars of what a selector matches. */
export function noScrollbar(selector: string): CSSResult {
  const scroller = unsafeCSS(selector);
  return css`
    ${scroller} {
      scrollbar-width: none;
    }

    /* Safari before 18.2. Elsewhere this would stop a page from bringing the scrollbars back. */
    @supports not (scrollbar-width: none) {
      ${scroller}::-webkit-scrollbar {
        display: none;
      }
    }
  `;
}
