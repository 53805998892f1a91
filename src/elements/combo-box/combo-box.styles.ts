import { css, type CSSResult } from 'lit';
import { controlHeight, gu } from '../../styles/shared.styles.js';

export const styles: CSSResult = css`
  :host {
    width: ${gu(25)};
  }

  [part='frame'] {
    display: flex;
    align-items: center;
    height: ${controlHeight};
    border-radius: var(--u-radius-small);
    background: var(--u-foreground);
  }

  .entry {
    display: flex;
    flex: 1;
    align-self: stretch;
    min-width: 0;
  }

  [part='control'] {
    flex: 1;
    min-width: 0;
    width: 0;
    padding: 0;
    padding-inline-start: ${gu(1)};
    border: none;
    background: none;
    color: inherit;
    font: inherit;
  }

  input[part='control'] {
    cursor: text;
  }

  [part='frame']:has(input) {
    background: var(--u-field);
  }
`;
