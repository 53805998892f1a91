import { css, type CSSResult } from 'lit';
import { bareButtonStyles } from '../../styles/bare-button.styles.js';
import { bodyFont, fontSize, gu } from '../../styles/shared.styles.js';
import { linkStyles, rowHeight } from '../side-nav/links.styles.js';

const group = css`
  :host {
    display: flow-root;
    ${bodyFont}
  }

  [part='label'] {
    box-sizing: border-box;
    display: flex;
    align-items: center;
    width: 100%;
    min-height: ${rowHeight};
    margin-block-start: ${gu(1)};
    padding-inline: ${gu(1.5)};
    color: var(--u-background-secondary-text);
    font-weight: 500;
    overflow-wrap: anywhere;
    ${fontSize('small')}
  }

  .chevron {
    margin-inline-end: 0;
    transition: rotate var(--u-duration-fast) var(--u-easing);
  }

  [aria-expanded='true'] .chevron {
    rotate: 180deg;
  }
`;

export const styles: CSSResult[] = [bareButtonStyles, linkStyles, group];
