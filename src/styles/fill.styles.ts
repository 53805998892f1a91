import { css, type CSSResult } from 'lit';

/** What is slotted into a `.filled` box takes all of it. Several children share its height. */
export const fillStyles: CSSResult = css`
  .filled {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    grid-auto-rows: minmax(0, 1fr);
    min-width: 0;
    min-height: 0;
  }

  .filled ::slotted(*) {
    box-sizing: border-box;
  }

  /* These have a size of their own, which a grid would not stretch. */
  .filled ::slotted(:is(img, picture, video, canvas, svg, iframe, textarea, u-text-area)) {
    width: 100%;
    height: 100%;
    object-fit: contain;
  }
`;
