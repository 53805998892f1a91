import { css, type CSSResult } from 'lit';
import type { StyleSurface } from '../../core/style.js';
import {
  bodyFont,
  byDensity,
  controlHeight,
  dp,
  focusRing,
  gu,
  hoverTint,
  printedInColor,
  shadow,
  singleLine,
} from '../../styles/shared.styles.js';

export const styles: CSSResult = css`
  :host {
    display: inline-flex;
    flex-direction: column;
    /* For a page that makes it a grid. */
    grid: 1fr 0 / 100%;
    max-width: 100%;
    vertical-align: middle;
    color: var(--u-background-text);
    border-radius: var(--u-radius-small);
    -webkit-tap-highlight-color: transparent;
    ${bodyFont}
  }

  /* In a server's markup, the control draws what suru.css stands in for. */
  :host(:not(:defined)) {
    padding: 0 !important;
    background: none !important;
  }

  button,
  a {
    box-sizing: border-box;
    flex: 1;
    align-self: stretch;
    display: flex;
    align-items: center;
    justify-content: center;
    gap: ${gu(1)};
    min-height: ${controlHeight};
    margin: 0;
    --_side-padding: ${byDensity(1, 1, 1.75)};
    padding: 0 var(--_side-padding);
    border: 0;
    border-radius: inherit;
    background: none;
    color: inherit;
    font: inherit;
    text-decoration: none;
    cursor: pointer;
    touch-action: manipulation;
    -webkit-user-select: none;
    user-select: none;
    transition: box-shadow var(--u-duration-snap) var(--u-easing);
  }

  /* Unlike a min-width, this gives way when the page sets a width. */
  .usual-width {
    width: ${gu(10)};
  }

  [part='control']:focus-visible {
    ${focusRing}
  }

  :disabled,
  [aria-disabled] {
    cursor: default;
  }

  [part='label'] {
    min-width: 0;
    ${singleLine}
  }

  [part='icon'],
  ::slotted([slot='icon']) {
    flex: none;
    width: ${gu(2)};
    height: ${gu(2)};
  }

  .trailing {
    flex-direction: row-reverse;
  }

  .icon-only {
    gap: 0;
  }

  .icon-only + .usual-width {
    display: none;
  }

  .with-icon {
    --_side-padding: ${byDensity(1.5, 1.5, 2)};
  }

  .neutral {
    background: var(--u-foreground);
    color: var(--u-foreground-text);
  }

  .primary {
    --u-hover: var(--_u-accent-hover, ${shadow(8)});
    background: var(--u-activity);
    color: var(--u-activity-text);
    font-weight: max(400, var(--u-font-weight));
  }

  .primary:is(:enabled, [href]) {
    color: var(--_u-on-activity);
  }

  .positive {
    background: var(--u-positive);
    color: var(--u-positive-text);
  }

  .negative {
    background: var(--u-negative);
    color: var(--u-negative-text);
  }

  .neutral,
  .primary,
  .positive,
  .negative {
    box-shadow:
      inset 0 ${dp(-1)} ${dp(0.5)} ${shadow(14)},
      inset 0 0 ${dp(1)} ${shadow(18)};
    ${printedInColor}
  }

  .outline {
    box-shadow: inset 0 0 0 ${dp(1.5)} currentColor;
  }

  /* Focus outranks selection in the automatic tokens, but a focused toggle must still look on. */
  :is(.neutral, .outline, .flat)[aria-pressed='true']:enabled {
    background: var(--u-selected-foreground);
    color: var(--u-selected-foreground-text);
  }

  :is(.outline, .flat):is([aria-pressed='true'], :is(:enabled, [href]):active) {
    background: var(--u-foreground);
  }

  .neutral:is([aria-pressed='true'], :is(:enabled, [href]):active) {
    box-shadow:
      inset 0 ${dp(1)} ${dp(3)} ${shadow(45)},
      inset 0 0 ${dp(1)} ${shadow(18)};
  }

  /* The palette has no pressed green or red, and a darker one would cost the label its contrast. */
  :is(.primary, .positive, .negative):is([aria-pressed='true'], :is(:enabled, [href]):active) {
    box-shadow: inset 0 0 0 ${dp(3)} ${shadow(30)};
  }

  [part='control']:is(:enabled, [href]):not([aria-disabled], :active):hover {
    ${hoverTint}
  }

  /* The label keeps its room and its voice, so the button keeps its width and its name. */
  .loading :is([part='label'], [part='icon']),
  .loading ::slotted([slot='icon']) {
    opacity: 0;
  }

  .loading {
    position: relative;
    cursor: progress;
  }

  .loading::before {
    content: '';
    position: absolute;
    width: ${gu(1.5)};
    aspect-ratio: 1;
    border: ${dp(2)} solid;
    border-inline-end-style: dotted;
    border-radius: 50%;
  }

  @media (prefers-reduced-motion: no-preference) {
    .loading::before {
      animation: turn 1s linear infinite;
    }
  }

  @keyframes turn {
    to {
      rotate: 1turn;
    }
  }

  @media (forced-colors: active) {
    button,
    a {
      border: ${dp(1)} solid;
      padding-inline: calc(var(--_side-padding) - ${dp(1)});
    }

    [aria-pressed='true'] {
      border-color: Highlight;
      border-block-end-width: ${dp(4)};
    }

    a[aria-disabled] {
      color: GrayText;
    }
  }
`;

export const surface: StyleSurface = {
  box: '[part=control]',
  cleared: '[part=control]',
  unseen: '[part=label], [part=icon], ::slotted([slot=icon])',
  isLabel: true,
};
