import { css, type CSSResult } from 'lit';
import type { StyleSurface } from '../../core/style.js';
import { dp, gu, printedInColor } from '../../styles/shared.styles.js';

export const styles: CSSResult = css`
  :host {
    display: inline-block;
    width: ${gu(36)};
    max-width: 100%;
    height: ${dp(3)};
    vertical-align: middle;
  }

  [part='track'] {
    height: 100%;
    background: var(--u-base);
    ${printedInColor}
  }

  [part='fill'] {
    width: calc(var(--_share, 0) * 100%);
    height: 100%;
    background: var(--u-activity);
  }

  /* Standing still, the strip is in the middle, where it cannot be taken for a value. */
  [part='fill'].indeterminate {
    width: 25%;
    margin-inline: auto;
  }

  @media (prefers-reduced-motion: no-preference) {
    .indeterminate {
      animation: sweep var(--u-duration-sleepy) cubic-bezier(0.45, 0, 0.55, 1) infinite alternate;
    }
  }

  @keyframes sweep {
    from {
      translate: -150%;
    }

    to {
      translate: 150%;
    }
  }

  @media (forced-colors: active) {
    [part='track'] {
      outline: ${dp(1)} solid;
    }

    [part='fill'] {
      forced-color-adjust: none;
      background: currentColor;
      color: Highlight;
    }
  }
`;

export const surface: StyleSurface = {
  box: '[part=track]',
  cleared: '[part=track], [part=fill]',
};
