import { css, type CSSResult } from 'lit';
import { bodyFont, byDensity, dp, gu } from '../../styles/shared.styles.js';

export const styles: CSSResult = css`
  :host {
    display: inline-block;
    width: ${gu(36)};
    max-width: 100%;
    border-radius: var(--u-radius-small);
    vertical-align: top;
    ${bodyFont}
  }

  .buttons {
    display: grid;
    grid-template-columns: minmax(0, 1fr) ${byDensity(5, 5, 5.5)};
  }

  [part='button'] {
    border-start-end-radius: 0;
    border-end-end-radius: 0;
  }

  [part='arrow'] {
    border-start-start-radius: 0;
    border-end-start-radius: 0;
  }

  u-button:focus-within {
    z-index: 1;
  }

  svg {
    fill: none;
    stroke: currentColor;
    stroke-width: 1.25;
    transition: scale var(--u-duration-fast) var(--u-easing);
  }

  :host([expanded]) svg {
    scale: 1 -1;
  }

  .fold {
    display: grid;
    grid-template: 0fr / 100%;
    visibility: hidden;
    transition:
      grid-template-rows var(--u-duration-fast) var(--u-easing),
      visibility var(--u-duration-fast);
  }

  :host([expanded]) .fold {
    grid-template-rows: 1fr;
    visibility: inherit;
  }

  .clip {
    overflow: clip;
    min-height: 0;
  }

  [part='content'] {
    display: grid;
    grid-template-columns: 100%;
    margin-block-start: ${gu(0.5)};
    padding: ${gu(0.5)};
    border: ${dp(1)} solid var(--u-base);
    border-radius: var(--u-radius-small);
  }
`;
