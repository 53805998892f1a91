import { css, unsafeCSS, type CSSResult } from 'lit';
import { bodyFont, clampedLines, fontSize, singleLine } from '../../styles/shared.styles.js';
import { attributeIs } from '../../styles/css-text.js';
import { textSizes } from '../../tokens/sizes.js';

const sizeStyles = textSizes.map(
  (size) => css`
    :host(${unsafeCSS(attributeIs('text-size', size))}) {
      ${fontSize(size)}
    }
  `,
);

export function lineLimit(count: number): CSSResult {
  return css`
    [part='text'] {
      ${clampedLines(count)}
    }
  `;
}

export const styles: CSSResult[] = [
  css`
    :host {
      display: block;
      min-width: 0;
      color: var(--u-background-text);
      overflow-wrap: break-word;
      ${bodyFont}
    }

    .left .line,
    .right,
    .head,
    .tail {
      ${singleLine}
    }

    /* An ellipsis always ends a line, so the line runs backwards around text that does not. */
    .left .line {
      display: inline-block;
      max-width: 100%;
      vertical-align: top;
      direction: rtl;
    }

    .left:dir(rtl) .line {
      direction: ltr;
    }

    .left .whole {
      direction: ltr;
      unicode-bidi: isolate;
    }

    .left:dir(rtl) .whole {
      direction: rtl;
    }

    .middle {
      position: relative;
    }

    .ends {
      display: inline-flex;
      max-width: 100%;
      vertical-align: top;
    }

    .middle .line {
      position: absolute;
      inset: 0;
      overflow: clip;
      white-space: nowrap;
      opacity: 0;
    }

    .head,
    .tail {
      min-width: 0;
      white-space: pre;
    }

    .tail {
      flex: none;
      max-width: 70%;
    }

    [data-text]::before {
      content: attr(data-text);
    }
  `,
  ...sizeStyles,
];
