import { css, type CSSResult } from 'lit';
import type { StyleSurface } from '../core/style.js';
import {
  byDensity,
  dp,
  focusRing,
  gu,
  hoverTint,
  printedInColor,
  shadow,
} from '../styles/shared.styles.js';
import { fieldBodyStyles, fieldTextStyles } from './field-text.styles.js';

const thickness = byDensity(4, 5, 5.5);

const nativeThumb = css`
  appearance: none;
  width: ${gu(2)};
  height: ${thickness};
  border: none;
`;

export const trackStyles: CSSResult = css`
  ${fieldTextStyles}
  ${fieldBodyStyles}

  :host {
    --_height: ${thickness};
    width: ${gu(38)};
  }

  :host([orientation='vertical' i]) {
    --_height: ${gu(20)};
    width: fit-content;
  }

  .body {
    display: flex;
    align-items: center;
  }

  /* Everything inside is laid out along the line, so this turns it all. */
  .body.vertical {
    min-width: ${thickness};
    min-height: 0;
    max-height: none;
    container-type: size;
    writing-mode: vertical-lr;
    direction: rtl;
  }

  input {
    appearance: none;
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    margin: 0;
    opacity: 0;
    touch-action: pan-y pinch-zoom;
  }

  /* Not every browser has vertical inputs, so a horizontal one is turned. */
  .vertical input {
    inset: 100% auto auto 0;
    width: 100cqh;
    height: 100cqw;
    writing-mode: horizontal-tb;
    direction: ltr;
    transform: rotate(-90deg);
    transform-origin: 0 0;
    touch-action: pan-x pinch-zoom;
  }

  ::-webkit-slider-thumb {
    ${nativeThumb}
  }

  @supports selector(::-moz-range-thumb) {
    ::-moz-range-thumb {
      ${nativeThumb}
    }
  }

  [part='track'] {
    display: flex;
    flex: 1;
    align-items: center;
    block-size: ${dp(2)};
    background: var(--u-base);
    pointer-events: none;
    ${printedInColor}
  }

  [part='fill'] {
    inline-size: calc(var(--_share) * (100% - ${gu(2)}));
    block-size: 100%;
    background: var(--u-activity);
  }

  .body:has([aria-invalid]) [part='fill'] {
    background: var(--u-negative);
  }

  [part='ticks'] {
    position: absolute;
    inset-inline: ${gu(1)};
    inset-block-start: calc(50% + ${gu(1.25)});
    display: flex;
    gap: calc(var(--_tick) * 100%);
    block-size: ${gu(0.5)};
    color: var(--u-background-tertiary-text);
  }

  i {
    margin-inline: ${dp(-0.5)};
    border-inline-start: ${dp(1)} solid;
  }

  [part='thumb'],
  [part='bubble'] {
    border-radius: ${gu(0.5)};
    box-shadow:
      0 ${dp(1)} ${dp(1)} ${shadow(20)},
      0 0 ${dp(1)} ${shadow(45)};
  }

  [part='thumb'] {
    position: relative;
    display: flex;
    justify-content: center;
    width: ${gu(2)};
    height: ${gu(2)};
    background: var(--u-normal-raised);
  }

  :enabled:hover + * [part='thumb'] {
    ${hoverTint}
  }

  :focus-visible + * [part='thumb'] {
    ${focusRing}
  }

  [part='bubble'] {
    display: none;
    position: absolute;
    z-index: 1;
    bottom: ${gu(3)};
    padding: ${gu(0.5)} ${gu(1)};
    background: var(--u-overlay);
    color: var(--u-overlay-text);
    white-space: nowrap;
  }

  .vertical [part='bubble'] {
    inset: auto auto auto ${gu(3)};
    writing-mode: horizontal-tb;
    unicode-bidi: plaintext;
  }

  :enabled:is(:active, :focus-visible, .touched) + * [part='bubble'] {
    display: block;
  }

  @media (forced-colors: active) {
    [part='track'],
    [part='thumb'],
    [part='bubble'] {
      box-sizing: border-box;
      border: ${dp(1)} solid;
    }

    [part='fill'] {
      box-sizing: border-box;
      border: ${dp(2)} solid Highlight;
    }

    :disabled + * {
      color: GrayText;
    }
  }
`;

export const trackSurface: StyleSurface = {
  box: '.body',
  cleared: '[part=track], [part=fill], [part=thumb]',
};
