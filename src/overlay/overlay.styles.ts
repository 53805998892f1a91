import { css, unsafeCSS, type CSSResult } from 'lit';
import { automaticColors } from '../styles/color-declarations.js';
import { rule } from '../styles/css-text.js';
import { bodyFont, dp, gu, shadow } from '../styles/shared.styles.js';
import { switched } from '../styles/switches.js';
import { themeNames } from '../tokens/palettes.js';

/** A surface is positioned and faded; the panel inside it is what is seen. */
export const overlayStyles: CSSResult = css`
  :host {
    display: contents;
  }

  /* A surface must not inherit the state colours or the text layout of its parent. */
  ${unsafeCSS(rule('.surface', automaticColors('normal')))}

  .surface {
    box-sizing: border-box;
    display: none;
    flex-direction: column;
    position: fixed;
    inset: 0 auto auto 0;
    width: max-content;
    min-width: 1px;
    height: auto;
    max-width: none;
    max-height: var(--_room);
    margin: 0;
    padding: 0;
    border: none;
    overflow: visible;
    outline: none;
    background: none;
    color: var(--u-overlay-text);
    text-align: start;
    white-space: normal;
    cursor: auto;
    pointer-events: auto;
    -webkit-user-select: text;
    user-select: text;
    --_room: initial;
    ${bodyFont}
  }

  :host([open]) .surface,
  .surface[data-shown] {
    display: flex;
  }

  .surface::backdrop {
    background: none;
  }

  [part~='panel'] {
    box-sizing: border-box;
    display: flex;
    flex-direction: column;
    position: relative;
    min-height: 0;
    max-width: 100%;
    border-radius: var(--u-radius-small);
    background: var(--u-overlay);
    box-shadow:
      0 0 0 ${dp(1)} ${shadow(10)},
      0 ${dp(2)} ${gu(1.5)} ${shadow(20)};
  }

  u-scroll-view {
    flex: 1 1 auto;
    min-height: 0;
    border-radius: inherit;
    overscroll-behavior: contain;
  }

  u-scroll-view:not(:defined) {
    overflow: auto;
  }

  @media (forced-colors: active) {
    [part~='panel'] {
      outline: ${dp(1)} solid;
    }
  }
`;

export const fadeStyles: CSSResult = css`
  .surface {
    opacity: 0;
    transition: opacity var(--u-duration-snap) var(--u-easing);
  }

  :host([open]) .surface {
    opacity: 1;
  }

  @starting-style {
    :host([open]) .surface:not([data-shown]) {
      opacity: 0;
    }
  }
`;

const scrimColor = switched(themeNames, (theme) =>
  theme === 'ambiance' ? 'var(--u-background-text)' : 'var(--u-overlay)',
);

export const scrimStyles: CSSResult = css`
  [part='scrim'] {
    position: fixed;
    inset: 0;
    outline: none;
    background: color-mix(in srgb, ${unsafeCSS(scrimColor)} var(--_scrim, 60%), transparent);
    touch-action: pinch-zoom;
  }

  /* With no size and no pointer events, axe knows it for a guard, which may be hidden yet focusable. */
  [data-tab-guard] {
    position: absolute;
    pointer-events: none;
  }
`;
