import { css, type CSSResult } from 'lit';
import type { StyleSurface } from '../../core/style.js';
import { fieldBodyStyles, fieldTextStyles } from '../../forms/field-text.styles.js';
import {
  dp,
  focusRing,
  gu,
  hoverTint,
  printedInColor,
  shadow,
  singleLine,
} from '../../styles/shared.styles.js';
import { sweep } from './dial-turn.js';

export const styles: CSSResult = css`
  ${fieldTextStyles}
  ${fieldBodyStyles}

  :host {
    --_height: ${gu(12)};
    width: ${gu(12)};
    color: var(--u-background-text);
  }

  .body {
    container-type: size;
  }

  .face {
    position: relative;
    width: 100cqmin;
    height: 100cqmin;
    border-radius: 50%;
    -webkit-user-select: none;
    user-select: none;
  }

  :host(:enabled) .face {
    touch-action: none;
  }

  input,
  svg,
  .arm {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    margin: 0;
    pointer-events: none;
  }

  input {
    opacity: 0;
  }

  .knob {
    position: absolute;
    inset: ${gu(1)};
    display: grid;
    place-items: center;
  }

  svg {
    overflow: visible;
    fill: none;
    stroke: var(--u-base);
    stroke-width: 2.5;
  }

  svg:dir(rtl),
  .arm:dir(rtl) {
    scale: -1 1;
  }

  [part='fill'] {
    stroke: var(--u-activity);
    stroke-dasharray: var(--_share, 0) 2;
  }

  [aria-invalid] + * [part='fill'] {
    stroke: var(--u-negative);
  }

  .arm {
    transform: rotate(calc((var(--_share) - 0.5) * ${sweep}deg));
  }

  [part='thumb'] {
    width: ${gu(2)};
    height: ${gu(2)};
    margin: calc(1% - ${gu(1)}) auto 0;
    border-radius: 50%;
    background: var(--u-normal-raised);
    box-shadow:
      0 0 ${dp(2)} ${shadow(20)},
      0 0 ${dp(1)} ${shadow(45)};
    ${printedInColor}
  }

  :host(:enabled) .face:hover [part='thumb'] {
    ${hoverTint}
  }

  :focus-visible + * [part='thumb'] {
    ${focusRing}
  }

  [part='value'] {
    max-width: calc(100cqmin - ${gu(4)});
    ${singleLine}
  }

  @media (forced-colors: active) {
    svg {
      stroke: GrayText;
    }

    [part='fill'] {
      stroke: Highlight;
    }

    [part='thumb'] {
      box-sizing: border-box;
      border: ${dp(1)} solid;
    }
  }
`;

export const surface: StyleSurface = { box: '.face', unseen: 'svg', cleared: '[part=thumb]' };
