import { css, unsafeCSS, type CSSResult } from 'lit';
import { bodyFont, dp, gu, printedInColor } from '../../styles/shared.styles.js';
import { toneWash } from '../../styles/tones.js';

/** The palette's own hues, in their order around the colour wheel. */
const hues = ['activity', 'positive', 'warning', 'negative'].map((value) => `var(--u-${value})`);

const colors = hues.flatMap((hue, index) => [
  hue,
  `color-mix(in oklch, ${hue}, ${hues[(index + 1) % hues.length] as string})`,
]);

export const colorCount: number = colors.length;

export const styles: CSSResult = css`
  :host {
    display: inline-block;
    flex: none;
    width: var(--u-avatar-size, calc(${gu(5)} - ${gu(1)} * var(--_u-compact-row, 0)));
    aspect-ratio: 1;
    container-type: size;
    vertical-align: middle;
    border-radius: 50%;
    ${bodyFont}
  }

  [part='box'] {
    position: relative;
    display: flex;
    align-items: center;
    justify-content: center;
    height: 100%;
    overflow: clip;
    border-radius: inherit;
    font-size: 40cqi;
    font-weight: 500;
    line-height: 1;
    text-transform: uppercase;
    white-space: nowrap;
    -webkit-user-select: none;
    user-select: none;
    ${toneWash(26)}
    ${printedInColor}
  }

  ${unsafeCSS(colors.map((color, index) => `.color-${index}{--_tone:${color}}`).join(''))}

  img {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    object-fit: cover;
  }

  .failed,
  .loaded + * {
    visibility: hidden;
  }

  [part='icon'] {
    width: 55%;
  }

  @media (forced-colors: active) {
    [part='box'] {
      outline: ${dp(1)} solid;
    }
  }
`;
