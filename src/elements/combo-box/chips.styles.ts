import { css, type CSSResult } from 'lit';
import { liveRegionStyles } from '../../a11y/live-region.js';
import { bareButtonStyles } from '../../styles/bare-button.styles.js';
import { byDensity, controlHeight, dp, gu, singleLine } from '../../styles/shared.styles.js';

const chipHeight = byDensity(3, 3, 4.5);

export const styles: CSSResult = css`
  ${bareButtonStyles}
  ${liveRegionStyles}

  [part='frame']:has([part='chip']) {
    height: auto;
    min-height: ${controlHeight};
  }

  .entry:has([part='chip']) {
    flex-wrap: wrap;
    align-items: center;
    gap: ${gu(0.5)};
    padding: ${gu(0.5)};
  }

  /* The control comes first in the tree, since that is where a label sends the focus. */
  .entry:has([part='chip']) [part='control'] {
    order: 1;
    height: ${chipHeight};
    padding: 0;
  }

  .entry:has([part='chip']) input[part='control']:focus {
    min-width: ${gu(6)};
  }

  .entry:has([part='chip']) [part='control']:not(input:focus) {
    margin-inline-start: ${gu(-0.5)};
  }

  /* The chips show what this says to assistive technology. */
  .entry:has([part='chip']) [part='control'] > * {
    position: absolute;
    width: 0;
    opacity: 0;
  }

  [part='chip'] {
    box-sizing: border-box;
    display: flex;
    align-items: center;
    max-width: 100%;
    height: ${chipHeight};
    padding-inline-start: ${gu(1)};
    border-radius: calc(var(--u-radius-small) - ${dp(2)});
    background: color-mix(in srgb, currentColor 12%, transparent);
    cursor: default;
  }

  [part='chip'] > span {
    min-width: 0;
    ${singleLine}
  }

  button {
    flex: none;
    width: ${chipHeight};
    height: ${chipHeight};
  }

  [part='clear'] + .chevron {
    margin-inline-start: ${gu(0.5)};
  }

  @media (forced-colors: active) {
    [part='chip'] {
      border: ${dp(1)} solid;
    }
  }
`;
