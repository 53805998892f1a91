import { css, type CSSResult } from 'lit';
import { bodyFont, dp, gu, singleLine, smallPrint } from '../styles/shared.styles.js';

/** The declarations for the heading of a group of options. */
export const groupHeading: CSSResult = css`
  padding: ${gu(1.5)} ${gu(2)} ${gu(0.5)};
  border-block-start: ${dp(1)} solid var(--u-base);
  color: var(--u-background-secondary-text);
  cursor: default;
  ${bodyFont}
  ${smallPrint}
  ${singleLine}
`;
