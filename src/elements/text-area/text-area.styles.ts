import { css, type CSSResult } from 'lit';
import { gu } from '../../styles/shared.styles.js';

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
    align-content: center;
    align-content: safe center;
  }

  .at-bottom u-scroll-view {
    align-content: end;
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

  .no-caret [part='control'] {
    caret-color: transparent;
  }
`;

export const styles: CSSResult[] = [frame, editor, marks];
