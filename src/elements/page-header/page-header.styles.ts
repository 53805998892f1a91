import { css, type CSSResult } from 'lit';
import {
  bodyFont,
  controlHeight,
  dp,
  fontSize,
  gu,
  singleLine,
} from '../../styles/shared.styles.js';

export const styles: CSSResult = css`
  :host {
    display: block;
    position: relative;
    z-index: 1;
    color: var(--u-background-text);
    background: var(--u-background);
    ${bodyFont}
  }

  .row {
    display: flex;
    align-items: start;
    min-height: ${gu(6)};
  }

  .middle {
    flex: 1 1 0;
    display: flex;
    align-items: center;
    gap: ${gu(1)};
    min-width: 0;
    min-height: ${gu(6)};
    margin-inline: ${gu(2)};
  }

  .middle:not(:first-child) {
    margin-inline-start: 0;
  }

  .middle:not(:last-child) {
    margin-inline-end: 0;
  }

  .titles,
  ::slotted([slot='contents']) {
    flex: 1 1 0;
    min-width: 0;
  }

  .titles {
    align-self: start;
    padding-block-start: ${gu(1.5)};
  }

  [part='title'] {
    outline: none;
    ${fontSize('large')}
    ${singleLine}
  }

  [part='subtitle'] {
    margin-block: ${dp(-1)} ${dp(5)};
    color: var(--u-background-secondary-text);
    ${singleLine}
  }

  /* From three buttons to six, in three tenths of the width. */
  u-action-bar {
    flex: none;
    --_button: ${controlHeight};
    max-width: clamp(3 * var(--_button), round(down, 30%, var(--_button)), 6 * var(--_button));
  }

  [part='leading-actions'] {
    margin-inline-start: ${gu(1)};
  }

  [part='trailing-actions'] {
    margin-inline-end: ${gu(1)};
  }

  [name='extension'] {
    display: flow-root;
  }

  /* A CSS reset must not take the margins. */
  ::slotted(u-text-field[slot='extension']:not([hidden])) {
    width: calc(100% - ${gu(4)});
    margin: 0 ${gu(2)} ${gu(1)} !important;
  }

  [part='divider'] {
    border-block-end: ${dp(1)} solid var(--u-base);
  }
`;
