import { css, type CSSResult } from 'lit';
import { groupHeading } from '../../../forms/group-heading.styles.js';
import { bareButtonStyles } from '../../../styles/bare-button.styles.js';
import { controlHeight, dp, gu } from '../../../styles/shared.styles.js';

export const styles: CSSResult = css`
  ${bareButtonStyles}

  /* Until it is placed, nothing else would keep it from being as tall as all its options. */
  .surface:not([data-side]) {
    --_room: 100vh;
  }

  [role='listbox'] {
    overflow-anchor: none;
  }

  .lines {
    display: flow-root;
    overflow: clip;
  }

  .window ::slotted(:not([data-near])) {
    display: none;
  }

  [part='heading'] {
    ${groupHeading}
  }

  [part='heading'] + u-option {
    box-shadow: none;
  }

  [aria-busy] {
    color: var(--u-background-secondary-text);
  }

  [part='failure'] {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: space-between;
    gap: ${gu(1)} ${gu(2)};
  }

  [part='retry'] {
    min-height: ${controlHeight};
    padding-inline: ${gu(1.5)};
    box-shadow: inset 0 0 0 ${dp(1)} currentColor;
  }
`;
