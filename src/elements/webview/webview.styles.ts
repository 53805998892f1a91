import { css, type CSSResult } from 'lit';
import { bodyFont, dp, fontSize, gu } from '../../styles/shared.styles.js';

export const styles: CSSResult = css`
  :host {
    position: relative;
    display: block;
    height: ${gu(40)};
    background: var(--u-background);
    color: var(--u-background-text);
    ${bodyFont}
  }

  [part='page'],
  [part='error'] {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    overflow: clip;
    outline: none;
  }

  /* A page with no background of its own expects the browser's, and not the theme's. */
  [part='page'] > * {
    position: absolute;
    top: 0;
    left: 0;
    width: calc(100% / var(--_zoom, 1));
    height: calc(100% / var(--_zoom, 1));
    border: 0;
    outline: none;
    background: Canvas;
    transform: scale(var(--_zoom, 1));
    transform-origin: 0 0;
  }

  [part='page'] > .coming,
  .covered > * {
    visibility: hidden;
  }

  .message {
    display: grid;
    justify-items: center;
    gap: ${gu(1)};
    max-width: ${gu(56)};
    margin-inline: auto;
    padding: ${gu(6)} ${gu(2)} ${gu(2)};
    text-align: center;
    overflow-wrap: anywhere;
  }

  .message > u-icon {
    width: ${gu(6)};
    height: ${gu(6)};
    color: var(--u-background-secondary-text);
  }

  h2 {
    margin: ${gu(1)} 0;
    font-weight: inherit;
    ${fontSize('large')}
  }

  p {
    margin: 0;
  }

  /* A page's words may run the other way. */
  h2,
  p,
  u-dialog::part(title),
  u-dialog::part(text),
  u-toast::part(content) {
    unicode-bidi: plaintext;
  }

  .detail {
    color: var(--u-background-secondary-text);
    ${fontSize('small')}
  }

  .buttons {
    display: flex;
    flex-wrap: wrap;
    justify-content: center;
    gap: ${gu(2)};
    margin-block-start: ${gu(2)};
  }

  .fields {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: ${gu(1)};
  }

  .fields > u-text-field,
  u-slider {
    width: 100%;
  }

  .fields > label {
    display: grid;
    grid-template-columns: ${gu(7)} minmax(0, 1fr);
    align-items: center;
  }

  .swatch {
    box-sizing: border-box;
    width: 100%;
    height: ${gu(6)};
    border: ${dp(1)} solid var(--u-base);
    border-radius: ${gu(0.75)};
    forced-color-adjust: none;
  }
`;
