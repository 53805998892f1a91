import { css, type CSSResult } from 'lit';
import { gu, smallPrint } from '../../styles/shared.styles.js';

export const styles: CSSResult = css`
  :host {
    display: flow-root;
  }

  [part='shortcut'] {
    margin-inline-start: ${gu(2)};
    white-space: nowrap;
    ${smallPrint}
  }

  @media not (hover) {
    [part='shortcut'] {
      display: none;
    }
  }

  [aria-checked='false'] [part='mark'] {
    visibility: hidden;
  }
`;
