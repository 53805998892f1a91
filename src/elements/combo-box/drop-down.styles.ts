import { css, type CSSResult } from 'lit';
import { listStyles } from '../../forms/list.styles.js';
import { gu } from '../../styles/shared.styles.js';

export const styles: CSSResult = css`
  .surface:not([data-side]) {
    opacity: 0;
  }

  [part='frame']:has(:focus-visible) + .surface {
    --_active-ring: solid;
  }

  ${listStyles}

  [role='listbox'][hidden] {
    display: none;
  }

  [role='status'] > * {
    padding: ${gu(1.5)} ${gu(2)};
  }
`;
