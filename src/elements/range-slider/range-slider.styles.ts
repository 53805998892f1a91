import { css, type CSSResult } from 'lit';
import { gu } from '../../styles/shared.styles.js';

/** The length along which a thumb's start moves. */
const travel = css`(100% - ${gu(2)})`;

export const styles: CSSResult = css`
  [part='control'] {
    --_middle: calc((var(--_share) + var(--_last-share)) / 2 * ${travel} + ${gu(1)});
    --_rest: calc(100% - var(--_middle));
    position: absolute;
    inset: 0;
    outline: none;
  }

  /* Each input takes the presses on its own side of the point between the thumbs. */
  input {
    clip-path: inset(0 var(--_rest) 0 0);
  }

  input ~ input {
    clip-path: inset(0 0 0 var(--_middle));
  }

  .horizontal input:dir(rtl) {
    clip-path: inset(0 0 0 var(--_rest));
  }

  .horizontal input ~ input:dir(rtl) {
    clip-path: inset(0 var(--_middle) 0 0);
  }

  .lane {
    position: absolute;
    inset: 0;
    display: flex;
    align-items: center;
    pointer-events: none;
  }

  .last {
    --_share: var(--_last-share);
  }

  [part='thumb'] {
    z-index: 1;
    margin-inline-start: calc(var(--_share) * ${travel});
  }

  [part='fill'] {
    inline-size: calc((var(--_last-share) - var(--_share)) * ${travel});
    margin-inline-start: calc(var(--_share) * ${travel} + ${gu(1)});
  }

  .body {
    isolation: isolate;
  }
`;
