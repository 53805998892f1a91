import { css, type CSSResult } from 'lit';
import type { StyleSurface } from '../../core/style.js';
import {
  bodyFont,
  byDensity,
  dp,
  focusRing,
  gu,
  hoverTint,
  shadow,
} from '../../styles/shared.styles.js';

const nativeThumb = css`
  appearance: none;
  width: ${gu(2)};
  height: ${byDensity(4, 5, 5.5)};
  border: none;
`;

export const styles: CSSResult = css`
  :host {
    position: relative;
    display: inline-flex;
    align-items: center;
    width: ${gu(38)};
    max-width: 100%;
    height: ${byDensity(4, 5, 5.5)};
    vertical-align: middle;
    -webkit-tap-highlight-color: transparent;
    ${bodyFont}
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
    height: ${dp(2)};
    background: var(--u-base);
    pointer-events: none;
  }

  [part='fill'] {
    width: calc(var(--_share) * (100% - ${gu(2)}));
    height: 100%;
    background: var(--u-activity);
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

  :enabled:is(:active, :focus-visible, .touched) + * [part='bubble'] {
    display: block;
  }

  @media (forced-colors: active) {
    [part] {
      box-sizing: border-box;
      border: ${dp(1)} solid;
    }

    [part='fill'] {
      border: ${dp(2)} solid Highlight;
    }

    :disabled + * {
      color: GrayText;
    }
  }
`;

export const surface: StyleSurface = {
  cleared: '[part=track], [part=fill], [part=thumb]',
};
