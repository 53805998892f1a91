import { css, type CSSResult } from 'lit';
import { gu } from '../../../styles/shared.styles.js';

export const styles: CSSResult = css`
  .rich * {
    margin: 0;
    unicode-bidi: inherit;
  }

  .rich :is(ul, ol) {
    padding-inline-start: ${gu(3)};
  }

  /* An item's text may run either way, but it stands beside its bullet. */
  .rich li:dir(ltr) {
    text-align: var(--_align, left);
  }

  .rich li:dir(rtl) {
    text-align: var(--_align, right);
  }

  /* A browser cannot turn off a bold that is lighter than this. */
  .rich b {
    font-weight: 700;
  }

  .rich a {
    color: inherit;
    text-decoration-color: var(--u-activity);
    cursor: pointer;
  }
`;
