import { css, type CSSResult } from 'lit';
import { dp } from '../../styles/shared.styles.js';

export const styles: CSSResult = css`
  .selection {
    position: absolute;
    inset: 0;
    background: var(--u-selection);
  }

  .cursor {
    position: absolute;
    direction: ltr;
  }

  .bar,
  ::slotted([slot='cursor']) {
    display: block;
    height: 100%;
  }

  .bar {
    width: ${dp(1)};
    background: currentColor;
  }

  .copy {
    position: absolute;
    inset-block-start: 0;
    inset-inline-start: 0;
    pointer-events: none;
  }

  .copy > div {
    unicode-bidi: inherit;
  }

  /* The copy shows through. The cursor and an input method's marks keep their colour. */
  textarea[data-highlighted]:not(:placeholder-shown) {
    position: relative;
    -webkit-text-fill-color: transparent;
  }

  [part~='highlight'] {
    border-radius: ${dp(2)};
    background: color-mix(in srgb, var(--u-activity) 35%, transparent);
  }

  @media (forced-colors: active) {
    [part~='highlight'] {
      text-decoration: underline;
    }
  }
`;
