import { css, type CSSResult } from 'lit';

export const styles: CSSResult = css`
  .filled {
    fill: currentColor;
  }

  .masked {
    background: currentColor;
    mask-size: contain;
    mask-position: center;
    mask-repeat: no-repeat;
    /* The background is the ink here, so it must be printed and kept in forced colours. */
    -webkit-print-color-adjust: exact;
    print-color-adjust: exact;
    forced-color-adjust: preserve-parent-color;
  }

  /* Forced colours would paint any other background as the page, and so hide the icon. */
  @supports not (forced-color-adjust: preserve-parent-color) {
    @media (forced-colors: active) {
      .masked {
        background: CanvasText;
      }
    }
  }
`;
