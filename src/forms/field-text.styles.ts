import { css, type CSSResult } from 'lit';
import { bodyFont, gu, smallPrint } from '../styles/shared.styles.js';

/** For the label, the help and the error that every control may have. */
export const fieldTextStyles: CSSResult = css`
  /* A server's markup has the words for which suru.css keeps room. */
  :host(:not(:defined):is([label-text], [help-text], [error-text])) {
    height: auto !important;
    border: none !important;
  }

  .above,
  .note {
    flex: none;
    overflow-wrap: anywhere;
    ${bodyFont}
  }

  .above {
    margin-block-end: ${gu(0.5)};
    color: var(--u-background-text);
    cursor: default;
  }

  .above[aria-disabled] {
    color: var(--u-disabled-background-text);
  }

  .note {
    padding-block-start: ${gu(0.5)};
    color: var(--u-normal-background-secondary-text);
    ${smallPrint}
  }

  [part='required'] {
    margin-inline-start: ${gu(0.5)};
  }

  /* As text, it would be part of the label to a test that looks for the label exactly. */
  [part='required']::before {
    content: '*';
  }

  [part='error'],
  [part='required'] {
    color: var(--u-background-negative-text);
  }
`;

/** For a control whose `.body` has the height `--_height`, or what the page gives the element. */
export const fieldBodyStyles: CSSResult = css`
  :host {
    display: inline-flex;
    flex-direction: column;
    max-width: 100%;
    height: fit-content;
    vertical-align: middle;
    -webkit-tap-highlight-color: transparent;
    ${bodyFont}
  }

  .body {
    position: relative;
    flex: 1 1 auto;
    height: var(--_height);
    min-height: 0;
  }

  /* The page may have made the element a block. */
  .body:only-child {
    min-height: 100%;
    max-height: 100%;
  }
`;
