import { css, type CSSResult } from 'lit';
import { dp } from '../styles/shared.styles.js';

/** For an open list of options. */
export const listStyles: CSSResult = css`
  [role='listbox'] {
    outline: none;
  }

  /* The first option's divider lies out of sight. */
  [part='list'] {
    margin-block-start: ${dp(-1)};
  }
`;
