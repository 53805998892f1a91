import { css, type CSSResult } from 'lit';
import { noScrollbar } from '../styles/no-scrollbar.styles.js';
import { bodyFont, gu } from '../styles/shared.styles.js';

/** The colour of a current tab. The activity colour alone is too faint on a light ground. */
export const currentTabColor: CSSResult = css`var(--_u-accent-as-text, light-dark(color-mix(in srgb, var(--u-activity) 60%, var(--u-background-text)), var(--u-activity)))`;

/** For the host of a `Strip`. Its grid keeps a long row from widening the layout around it. */
export const stripStyles: CSSResult = css`
  :host {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, max-content);
    color: var(--u-background-secondary-text);
    -webkit-tap-highlight-color: transparent;
    ${bodyFont}
  }

  [part='strip'] {
    --_left: 0px;
    --_right: 0px;
    overflow: auto hidden;
    outline: none;
  }

  ${noScrollbar('[part=strip]')}

  [part='strip'] > div {
    height: 100%;
  }

  [role='tablist'] {
    display: flex;
    width: max-content;
    height: 100%;
  }

  [part='strip'].more-left {
    --_left: ${gu(3)};
  }

  [part='strip'].more-right {
    --_right: ${gu(3)};
  }

  .more-left,
  .more-right {
    mask: linear-gradient(
      to right,
      transparent,
      var(--u-shadow) var(--_left) calc(100% - var(--_right)),
      transparent
    );
  }
`;
