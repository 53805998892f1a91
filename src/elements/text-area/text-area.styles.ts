import { css, type CSSResult } from 'lit';
import { dp, gu } from '../../styles/shared.styles.js';

const frame = css`
  :host {
    width: ${gu(30)};
    min-width: 0;
  }

  [part='frame'] {
    --_height: calc(var(--_lines, 4) * 1lh + ${gu(2)});
    height: var(--_height);
  }

  :host([auto-size]) [part='frame'] {
    height: auto;
    max-height: var(--_height);
  }

  u-scroll-view {
    flex: 1;
    min-width: 0;
    border-radius: inherit;
  }

  u-scroll-view:not(:defined) {
    overflow: auto;
    scrollbar-width: none;
  }

  .at-center u-scroll-view {
    align-content: safe center;
  }

  .at-bottom u-scroll-view {
    align-content: safe end;
  }

  .page {
    position: relative;
    width: calc(var(--_content-width) + ${gu(2)});
    min-height: calc(var(--_content-height) + ${gu(2)});
  }
`;

const editor = css`
  [part='control'] {
    display: block;
    width: 100%;
    min-height: calc(1lh + ${gu(2)});
    padding: ${gu(1)};
    overflow: hidden;
    resize: none;
    field-sizing: content;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }

  [part='control'][data-direction] {
    unicode-bidi: normal;
  }

  [part='frame']:not(.left, .right) [data-direction='ltr'] {
    direction: ltr;
  }

  [part='frame']:not(.left, .right) [data-direction='rtl'] {
    direction: rtl;
  }

  .word-wrap [part='control'] {
    overflow-wrap: normal;
  }

  .wrap-anywhere [part='control'] {
    word-break: break-all;
  }

  .no-wrap [part='control'] {
    white-space: pre;
    overflow-wrap: normal;
  }

  :is(.word-wrap, .no-wrap) .rich {
    min-width: min-content;
  }

  @supports (field-sizing: content) {
    :is(.word-wrap, .no-wrap) textarea[part='control'] {
      min-width: min-content;
    }
  }

  .rich * {
    margin: 0;
    unicode-bidi: inherit;
  }

  .rich :is(ul, ol) {
    padding-inline-start: ${gu(3)};
  }

  /* An item's text may run either way, but it stands beside its bullet. */
  .rich li:dir(ltr) {
    text-align: var(--_align, left);
  }

  .rich li:dir(rtl) {
    text-align: var(--_align, right);
  }

  /* A browser cannot turn off a bold that is lighter than this. */
  .rich b {
    font-weight: 700;
  }

  .rich a {
    color: inherit;
    text-decoration-color: var(--u-activity);
    cursor: pointer;
  }

  .rich[data-empty]::before {
    content: attr(aria-placeholder) / '';
    float: inline-start;
    height: 0;
    color: var(--u-background-secondary-text);
    pointer-events: none;
  }

  /* A server cannot put text into the control itself. */
  .served {
    position: absolute;
    inset: ${gu(1)};
    white-space: pre-wrap;
    pointer-events: none;
  }

  textarea:focus + .served {
    display: none;
  }
`;

const marks = css`
  .marks {
    position: absolute;
    inset: ${gu(1)};
    pointer-events: none;
  }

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

  .no-caret [part='control'] {
    caret-color: transparent;
  }
`;

export const styles: CSSResult[] = [frame, editor, marks];
