import { css, type CSSResult } from 'lit';
import { dp } from '../../styles/shared.styles.js';

export const styles: CSSResult = css`
  :host {
    isolation: isolate;
  }

  /* The browser holds this still as the content moves, and the bars add nothing to the range. */
  .bars {
    position: sticky;
    inset-block-start: 0;
    z-index: 1000;
    width: 0;
    height: 0;
    contain: layout;
    overflow-anchor: none;
  }

  .probe,
  .floating {
    position: absolute;
    inset-block-start: auto;
  }

  .floating .corner {
    position: relative;
  }

  /* WebKit gives a sticky child of a right-to-left scroller no room to move, so this does. */
  .rail {
    width: 1000000px;
  }

  .corner {
    position: sticky;
    inset-inline-start: 0;
    width: 0;
  }

  .both [align='bottom'] {
    --_corner: ${dp(14)};
  }
`;
