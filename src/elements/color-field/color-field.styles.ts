import { css, type CSSResult } from 'lit';
import { byDensity, dp, hoverTint, printedInColor, shadow } from '../../styles/shared.styles.js';

export const styles: CSSResult = css`
  [part='swatch'] {
    position: relative;
    flex: none;
    width: ${byDensity(4, 4, 5.5)};
    height: ${byDensity(3, 3, 4.5)};
    border-radius: calc(var(--u-radius-small) - ${dp(2)});
    box-shadow: inset 0 0 0 ${dp(1)} ${shadow(25)};
    forced-color-adjust: none;
    ${printedInColor}
  }

  [part='swatch']:not([data-unset]):has(:enabled):hover {
    ${hoverTint}
  }

  [part='swatch'][data-unset] {
    background-image: linear-gradient(
      to top right,
      transparent calc(50% - ${dp(1)}),
      var(--u-background-tertiary-text) 50%,
      transparent calc(50% + ${dp(1)})
    );
    box-shadow: inset 0 0 0 ${dp(1)} var(--u-base);
  }

  [part='swatch'] button {
    width: 100%;
    height: 100%;
    border-radius: inherit;
    outline-offset: 0;
  }

  :host(:disabled) [part='swatch'] {
    opacity: 0.5;
  }

  @media (forced-colors: active) {
    [part='swatch'] {
      color: CanvasText;
      border: ${dp(1)} solid;
    }
  }

  [type='color'] {
    position: absolute;
    inset: ${dp(-4)} 0;
    width: 100%;
    height: calc(100% + ${dp(8)});
    opacity: 0;
  }

  [type='color']:enabled {
    cursor: pointer;
  }
`;
