import { css, type CSSResult } from 'lit';
import type { StyleSurface } from '../../core/style.js';
import { dp, gu } from '../../styles/shared.styles.js';

export const styles: CSSResult = css`
  :host {
    display: inline-block;
    flex: none;
    width: ${gu(3)};
    height: ${gu(3)};
    vertical-align: middle;
    color: var(--u-activity);
  }

  /* The corners of a turning square would make a scroller's range flicker. */
  [part='ring'] {
    height: 100%;
    overflow: clip;
  }

  [part='ring']::before {
    content: '';
    display: block;
    box-sizing: border-box;
    height: 100%;
    border: ${dp(2)} solid;
    border-radius: 50%;
    mask: conic-gradient(transparent 10%, currentColor);
  }

  @media (prefers-reduced-motion: no-preference) {
    [part='ring']::before {
      animation: spin var(--u-duration-sleepy) linear infinite;
    }
  }

  @keyframes spin {
    to {
      rotate: 1turn;
    }
  }
`;

export const surface: StyleSurface = { unseen: '[part=ring]' };
