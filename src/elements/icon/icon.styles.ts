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
    print-color-adjust: exact;
    forced-color-adjust: preserve-parent-color;
  }
`;
