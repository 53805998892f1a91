import { css, type CSSResult } from 'lit';
import { dp, gu, shadow } from '../../styles/shared.styles.js';

export const styles: CSSResult = css`
  input {
    width: ${gu(5)};
    height: ${gu(2.5)};
    border-radius: ${gu(0.75)};
    background: var(--u-base);
    touch-action: pan-y pinch-zoom;
  }

  [part='thumb'] {
    inset-inline-start: calc(var(--_thumb-at, 0) * 50%);
    width: ${gu(2.5)};
    height: ${gu(2.5)};
    border-radius: ${gu(0.75)};
    background: var(--u-raised);
    box-shadow: inset 0 0 0 ${dp(1)} ${shadow(20)};
    transition: inset var(--u-duration-fast) var(--u-easing);
  }

  :checked + * {
    --_thumb-at: 1;
  }

  @media (forced-colors: active) {
    [part='thumb'] {
      forced-color-adjust: none;
      background: currentColor;
      color: CanvasText;
    }

    :checked + [part='thumb'] {
      color: Highlight;
    }

    :disabled + [part='thumb'] {
      color: GrayText;
    }
  }
`;
