import { css, type CSSResult } from 'lit';
import { fontSize, gu } from '../../styles/shared.styles.js';

export const styles: CSSResult = css`
  [part='panel'] {
    max-width: ${gu(36)};
    background: var(--u-overlay-text);
    color: var(--u-overlay);
    box-shadow: none;
    ${fontSize('small')}
  }

  [part='content'] {
    padding: ${gu(0.75)} ${gu(1)};
    overflow-wrap: anywhere;
  }
`;
