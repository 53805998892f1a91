import { css, type CSSResult } from 'lit';
import {
  byDensity,
  dp,
  gu,
  hoverTint,
  printedInColor,
  shadow,
} from '../../styles/shared.styles.js';

export const placeholderColor: CSSResult = css`color-mix(in srgb, var(--u-background-text) 9%, transparent)`;

// These are drawn by CSS alone, since there may be hundreds of them.

/** The look of a check box, for an element or a pseudo-element. */
export const checkBox: CSSResult = css`
  width: ${gu(2)};
  height: ${gu(2)};
  border-radius: ${gu(0.5)};
  background: var(--u-normal-foreground);
  box-shadow:
    inset 0 ${dp(1)} ${dp(1)} ${shadow(20)},
    inset 0 0 0 ${dp(1)} color-mix(in srgb, var(--u-background-text) 25%, transparent);
  forced-color-adjust: none;
`;

const ink = css`var(--_u-accent-activity-text, var(--u-normal-positive-text))`;
const ground = css`var(--_u-accent-activity, var(--u-normal-positive))`;

const stroke = (angle: number): CSSResult =>
  css`linear-gradient(${angle}deg, transparent calc(50% - ${dp(1.1)}), ${ink} calc(50% - ${dp(0.6)}) calc(50% + ${dp(0.6)}), transparent calc(50% + ${dp(1.1)}))`;

export const ticked: CSSResult = css`
  background:
    ${stroke(45)} 25% 66% / 25% 25% no-repeat,
    ${stroke(135)} 70% 50% / 47% 47% no-repeat,
    ${ground};
`;

/** How far each level of a tree is indented. */
export const indent: CSSResult = gu(2.5);

export const twistyWidth: CSSResult = byDensity(3.5, 4, 5.5);

/** For `.check`, with `data-checked`, and for `.twisty`, the arrow that opens a row. */
export const markStyles: CSSResult = css`
  .check {
    display: block;
    flex: none;
    ${checkBox}
    ${printedInColor}
  }

  .check[data-checked='true'] {
    ${ticked}
  }

  .check[data-checked='mixed'] {
    background:
      linear-gradient(${ink} 0 0) center / 50% ${dp(1.5)} no-repeat,
      ${ground};
  }

  .twisty {
    display: grid;
    flex: none;
    place-items: center;
    width: ${twistyWidth};
    border-radius: var(--u-radius-small);
  }

  .twisty[data-open] {
    cursor: pointer;
  }

  .twisty[data-open]:hover {
    ${hoverTint}
  }

  .twisty[data-open]::before {
    content: '';
    width: ${dp(6)};
    height: ${dp(6)};
    border: solid;
    border-width: 0 ${dp(1.5)} ${dp(1.5)} 0;
    rotate: -45deg;
  }

  .twisty:dir(rtl)::before {
    rotate: 135deg;
  }

  .twisty[data-open='true']::before {
    margin-block-start: ${dp(-3)};
    rotate: 45deg;
  }
`;
