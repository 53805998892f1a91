import { css, type CSSResult } from 'lit';
import { rowStyles } from './rows.styles.js';

export const styles: CSSResult = css`
  /* A row fills the view. */
  .bars:has(~ .frame .header[inert]) {
    visibility: hidden;
  }

  .pinned {
    position: sticky;
    top: var(--_inset, 0);
    z-index: 2;
    height: 0;
  }

  :host([orientation='horizontal' i]) {
    .frame,
    [part='content'] {
      min-width: max-content;
      height: 100%;
    }

    [data-scrolls-across] {
      height: auto;
      min-height: 100%;
    }

    [part='content'],
    .lines,
    .window {
      display: flex;
      flex-direction: row;
    }

    .pinned {
      display: flex;
      inset-inline-start: var(--_inset, 0);
      width: 0;
      height: auto;
    }
  }

  ${rowStyles}
`;
