import { css, type CSSResult } from 'lit';
import { bareButtonStyles } from '../../styles/bare-button.styles.js';
import { bodyFont, controlHeight, dp, gu } from '../../styles/shared.styles.js';
import { withoutStandIn } from '../../styles/stand-in.styles.js';
import { toneStyles, toneWash } from '../../styles/tones.js';

/** One line of text stands level with a button. */
const lineInset = css`calc((${controlHeight} - 1lh) / 2)`;

const banner = css`
  :host {
    display: block;
    color: var(--u-background-text);
    border-radius: var(--u-radius-small);
    ${bodyFont}
    line-height: 1.4;
  }

  [part='box'] {
    display: flex;
    align-items: start;
    padding-block: ${gu(1.25)};
    padding-inline: ${gu(2)} ${gu(1.25)};
    border-radius: inherit;
    box-shadow: inset 0 0 0 ${dp(1)} color-mix(in srgb, var(--_tone) 40%, transparent);
    ${toneWash(12)}
  }

  .sign {
    display: flex;
    align-items: center;
    height: ${controlHeight};
    margin-inline-end: ${gu(1.5)};
  }

  [part='icon'] {
    width: ${gu(2.5)};
  }

  .body {
    display: flex;
    flex: 1;
    flex-wrap: wrap;
    align-items: center;
    min-width: 0;
  }

  .message {
    flex: 1 1 ${gu(32)};
    min-width: 0;
    padding-block: ${lineInset};
    padding-inline-end: ${gu(1)};
    overflow-wrap: anywhere;
  }

  [part='title'] {
    font-weight: 500;
  }

  [part='content'],
  [part='actions'] {
    color: var(--u-background-text);
  }

  [part='actions'] {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: ${gu(1)};
    max-width: 100%;
  }

  [part='close'] {
    flex: none;
    width: ${controlHeight};
    height: ${controlHeight};
    margin-inline-start: ${gu(0.5)};
  }

  @media (forced-colors: active) {
    [part='box'] {
      outline: ${dp(1)} solid;
    }
  }
`;

export const styles: CSSResult[] = [withoutStandIn, bareButtonStyles, toneStyles, banner];
