import { css, type CSSResult } from 'lit';
import { noScrollbar } from '../../styles/no-scrollbar.styles.js';
import { dp, focusRing } from '../../styles/shared.styles.js';

export const styles: CSSResult = css`
  :host {
    display: block;
    overflow: auto;
  }

  ${noScrollbar(':host')}

  :host(:focus-visible) {
    ${focusRing}
    outline-offset: ${dp(-2)};
  }

  /* Dragging on text that has no box of its own would cancel the pointer. */
  [part='content'] {
    display: flow-root;
    position: relative;
  }
`;
