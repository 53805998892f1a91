import { css, type CSSResult } from 'lit';
import { dp, gu, shadow } from '../../styles/shared.styles.js';

export const styles: CSSResult = css`
  [part='panel'] {
    width: ${gu(40)};
    box-shadow: none;
  }

  [part='content'] {
    display: flow-root;
    overflow-wrap: break-word;
  }

  [data-padded] {
    padding: ${gu(2)};
  }

  [part='content']:not([data-padded]) ::slotted(:is(p, h1, h2, h3, h4, u-label)) {
    margin: ${gu(2)};
  }

  /* A square across the panel's edge, with its outer half cut to a point. */
  [part='arrow'] {
    --_out: ${gu(-0.75)};
    position: absolute;
    width: ${gu(1.5)};
    height: ${gu(1.5)};
    background: inherit;
    clip-path: polygon(0 50%, 50% 0, 100% 50%, 100% 55%, 0 55%);
  }

  [data-side='top'] [part='arrow'] {
    left: var(--_arrow);
    bottom: var(--_out);
    rotate: 180deg;
  }

  [data-side='bottom'] [part='arrow'] {
    left: var(--_arrow);
    top: var(--_out);
  }

  [data-side='left'] [part='arrow'] {
    top: var(--_arrow);
    right: var(--_out);
    rotate: 90deg;
  }

  [data-side='right'] [part='arrow'] {
    top: var(--_arrow);
    left: var(--_out);
    rotate: -90deg;
  }

  [data-side='none'] [part='arrow'] {
    visibility: hidden;
  }

  /* Unlike a box shadow, this follows the arrow too. */
  .surface {
    filter: drop-shadow(0 0 ${dp(0.5)} ${shadow(45)})
      drop-shadow(0 ${dp(2)} ${gu(0.75)} ${shadow(20)});
  }
`;
