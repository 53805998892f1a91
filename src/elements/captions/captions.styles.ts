import { css, type CSSResult } from 'lit';
import { bodyFont, fontSize } from '../../styles/shared.styles.js';

export const styles: CSSResult = css`
  :host {
    display: block;
    min-width: 0;
    color: var(--u-background-text);
    ${bodyFont}
  }

  :host([caption-style^='summary' i]) {
    text-align: end;
    ${fontSize('small')}
  }
`;
