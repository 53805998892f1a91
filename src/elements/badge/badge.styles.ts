import { css, type CSSResult } from 'lit';
import {
  bodyFont,
  dp,
  fontSize,
  gu,
  printedInColor,
  singleLine,
} from '../../styles/shared.styles.js';
import { withoutStandIn } from '../../styles/stand-in.styles.js';
import { toneStyles, toneWash } from '../../styles/tones.js';

const badge = css`
  :host {
    display: inline-flex;
    flex: none;
    max-width: 100%;
    /* A link of a side navigation sends its badge to the end. */
    margin-inline-start: var(--_u-badge-start);
    vertical-align: middle;
    border-radius: ${gu(1.25)};
    ${bodyFont}
    ${fontSize('small')}
    font-weight: 500;
    font-variant-numeric: tabular-nums;
  }

  [part='box'] {
    box-sizing: border-box;
    display: flex;
    flex: 1 1 auto;
    align-items: center;
    justify-content: center;
    gap: ${gu(0.5)};
    min-width: ${gu(2.5)};
    min-height: ${gu(2.5)};
    padding-inline: ${gu(0.875)};
    border-radius: inherit;
    ${toneWash(20)}
    ${printedInColor}
  }

  .neutral {
    --_tone: var(--u-background-tertiary-text);
  }

  [part='icon'] {
    width: ${gu(1.5)};
  }

  [part='label'] {
    min-width: 0;
    ${singleLine}
  }

  @media (forced-colors: active) {
    [part='box'] {
      outline: ${dp(1)} solid;
    }
  }
`;

export const styles: CSSResult[] = [withoutStandIn, toneStyles, badge];
