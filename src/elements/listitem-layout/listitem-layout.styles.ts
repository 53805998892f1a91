import { css, type CSSResult } from 'lit';
import { clampedLines } from '../../styles/shared.styles.js';

export const styles: CSSResult = css`
  [part='summary'] {
    color: var(--u-background-tertiary-text);
    ${clampedLines(2)}
  }

  [part='subtitle'] + [part='summary'] {
    margin-block-start: 0;
  }
`;
