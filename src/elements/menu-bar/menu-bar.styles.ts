import { css, type CSSResult } from 'lit';
import { controlHeight, dp, gu } from '../../styles/shared.styles.js';

export const styles: CSSResult = css`
  :host {
    display: block;
    background: var(--u-background);
    box-shadow: inset 0 ${dp(-1)} var(--u-base);
  }

  [part='bar'] {
    --_title-row: flex;
    --_chevron: none;
    --_icon-column: none;
    --_row-height: ${controlHeight};
    --_row-padding: ${gu(1.5)};
    --_row-divider: 0px;
    display: flex;
    flex-wrap: wrap;
    min-height: ${controlHeight};
    padding-inline: ${gu(0.5)};
    outline: none;
  }

  @media (pointer: fine) {
    [part='bar'] {
      --_compact: 1;
    }
  }
`;
