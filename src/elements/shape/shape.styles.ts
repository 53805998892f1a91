import { css, unsafeCSS, type CSSResult } from 'lit';
import { dp, gu, shadow } from '../../styles/shared.styles.js';

/**
 * Ubuntu's corner is close to `superellipse(2.2)`, reaching this many times as far along each side
 * as the circle that cuts off the same area. It shrinks where two would meet.
 */
export const cornerReach = 1.88;
export const cornerCurve = 'superellipse(2.2)';

export const styles: CSSResult = css`
  :host {
    --_radius: var(--u-radius-small);
    --_largest-radius: ${unsafeCSS(50 / cornerReach)}%;
    position: relative;
    display: inline-grid;
    flex: none;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    place-items: center;
    width: ${gu(8)};
    height: ${gu(8)};
    vertical-align: middle;
    overflow: clip;
    border-radius: min(var(--_radius), var(--_largest-radius));
    -webkit-print-color-adjust: exact;
    print-color-adjust: exact;
  }

  @supports (corner-shape: ${unsafeCSS(cornerCurve)}) {
    :host {
      border-radius: calc(${cornerReach} * var(--_radius));
      corner-shape: ${unsafeCSS(cornerCurve)};
    }
  }

  :host([radius='medium' i]) {
    --_radius: var(--u-radius-medium);
  }

  :host([radius='large' i]) {
    --_radius: var(--u-radius-large);
  }

  ::slotted(*) {
    grid-area: 1 / 1;
    /* Keeps text above a picture that comes before it. */
    position: relative;
  }

  ::slotted(:is(u-image, img, video, canvas)) {
    width: 100%;
    height: 100%;
    object-fit: cover;
  }

  [part='edge'] {
    position: absolute;
    inset: 0;
    border-radius: inherit;
    corner-shape: inherit;
    pointer-events: none;
  }

  .inset {
    box-shadow:
      inset 0 ${dp(1)} ${dp(2)} ${shadow(35)},
      inset 0 0 ${dp(1)} ${shadow(25)};
  }

  :host(:is([aspect='drop-shadow' i], [aspect='dropshadow' i])) {
    box-shadow:
      0 ${dp(1)} ${dp(1)} ${shadow(30)},
      0 0 ${dp(1)} ${shadow(20)};
  }

  @media (forced-colors: active) {
    [part='edge'] {
      border: ${dp(1)} solid;
    }
  }
`;
