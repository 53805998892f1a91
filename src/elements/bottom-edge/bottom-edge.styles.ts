import { css, unsafeCSS, type CSSResult } from 'lit';
import { attributeIs } from '../../styles/css-text.js';
import {
  bodyFont,
  byDensity,
  controlHeight,
  dp,
  focusRing,
  gu,
  shadow,
  singleLine,
} from '../../styles/shared.styles.js';

const frame = css`
  :host {
    display: block;
    position: absolute;
    inset: 0;
    z-index: 10;
    overflow: clip;
    pointer-events: none;
  }

  .surface {
    --_position: 0;
  }

  :host([open]) .surface {
    --_position: 1;
  }

  .surface,
  .surface > * {
    position: absolute;
    inset: 0;
  }

  [part='scrim'] {
    background: ${shadow(30)};
    opacity: var(--_position);
    transition: opacity var(--u-duration-brisk) var(--u-easing);
  }

  [part='panel'] {
    outline: none;
    background: var(--u-background);
    color: var(--u-background-text);
    translate: 0 calc((1 - var(--_position)) * 100%);
    transition: translate var(--u-duration-brisk) var(--u-easing);
  }

  :host([open]) .surface {
    pointer-events: auto;
  }

  .surface[data-shown] [part='panel'] {
    box-shadow: 0 ${dp(-1)} var(--u-base);
  }

  .surface[data-dragged] > * {
    transition-duration: 0s;
    -webkit-user-select: none;
    user-select: none;
  }

  :host(:not([open])) .surface:not([data-shown]) slot {
    display: none;
  }
`;

const hint = css`
  [part='hint'] {
    display: block;
    position: absolute;
    inset: auto 0 0;
    width: 100%;
    height: ${controlHeight};
    margin: 0;
    padding: 0;
    border: none;
    outline: none;
    background: none;
    color: var(--u-background-secondary-text);
    cursor: pointer;
    touch-action: pinch-zoom;
    -webkit-tap-highlight-color: transparent;
    -webkit-user-select: none;
    user-select: none;
    ${bodyFont}
  }

  :host([open]) [part='hint'] {
    visibility: hidden;
  }

  [part='hint']:focus-visible {
    ${focusRing}
    outline-offset: ${dp(-2)};
  }

  [part='bar'] {
    display: flex;
    align-items: center;
    justify-content: center;
    gap: ${gu(1)};
    position: absolute;
    inset: 0;
    padding-inline: ${gu(2)};
    background: var(--u-background);
    box-shadow: 0 ${dp(-1)} var(--u-base);
    pointer-events: auto;
  }

  [part='text'] {
    min-width: 0;
    ${singleLine}
  }

  [part='icon'] {
    flex: none;
    width: ${gu(2)};
    height: ${gu(2)};
  }

  /* The padding is for a finger to hit. */
  [part='handle'] {
    box-sizing: content-box;
    display: none;
    position: absolute;
    inset: 0;
    width: ${gu(3)};
    height: ${gu(1.5)};
    margin: auto;
    padding: ${byDensity(1.25, 1.25, 2)} ${gu(4)};
    fill: none;
    stroke: currentColor;
    stroke-width: 1.5;
    stroke-linecap: round;
    stroke-linejoin: round;
    pointer-events: auto;
  }
`;

/** The bar shrinks to an unseen strip along the edge, so that taps reach what lies above that. */
function handleLook(host: string): CSSResult {
  const button = unsafeCSS(`:host(${host}) [part='hint']:not(:focus-visible)`);
  return css`
    ${button} [part='bar'] {
      top: 50%;
      opacity: 0;
    }

    ${button} [part='handle'] {
      display: block;
    }
  `;
}

const looks = css`
  ${handleLook(attributeIs('status', 'inactive'))}

  @media (pointer: coarse) {
    ${handleLook(`:not(${attributeIs('status', 'locked')})`)}
  }
`;

export const styles: CSSResult[] = [frame, hint, looks];
