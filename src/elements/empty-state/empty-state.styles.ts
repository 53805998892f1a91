import { css, type CSSResult } from 'lit';
import { bodyFont, gu } from '../../styles/shared.styles.js';
import { withoutStandIn } from '../../styles/stand-in.styles.js';

const emptyState = css`
  :host {
    display: block;
    align-content: center;
    align-content: safe center;
    color: var(--u-background-text);
    text-align: center;
    ${bodyFont}
    line-height: 1.4;
  }

  [part='box'] {
    max-width: ${gu(44)};
    margin-inline: auto;
    padding: ${gu(3)};
    overflow-wrap: break-word;
  }

  [part='icon'] {
    box-sizing: border-box;
    display: block;
    width: ${gu(9)};
    margin: 0 auto ${gu(2)};
    padding: ${gu(2.25)};
    border-radius: 50%;
    background: var(--u-foreground);
    color: var(--u-background-secondary-text);
  }

  [name='media']::slotted(*) {
    display: block;
    max-width: 100%;
    margin: 0 auto ${gu(2)} !important;
  }

  [part='title'] {
    font-size: var(--u-font-size-large);
    line-height: ${gu(3.5)};
    text-wrap: balance;
  }

  [part='content'] {
    margin-block-start: ${gu(0.5)};
    color: var(--u-background-secondary-text);
  }

  [part='actions'] {
    display: flex;
    flex-wrap: wrap;
    justify-content: center;
    column-gap: ${gu(1)};
  }

  /* The actions have the margin, so that none is left without them. A CSS reset must not outrank it. */
  [part='actions']::slotted(*) {
    margin-block-start: ${gu(2)} !important;
  }
`;

export const styles: CSSResult[] = [withoutStandIn, emptyState];
