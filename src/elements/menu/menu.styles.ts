import { css, type CSSResult } from 'lit';
import { controlHeight, dp, gu } from '../../styles/shared.styles.js';

export const styles: CSSResult = css`
  [part='row'] {
    display: var(--_title-row, none);
  }

  .chevron {
    display: var(--_chevron, inline-block);
  }

  /* These set the shape of the rows, here and in submenus. */
  .surface {
    --_title-row: flex;
    --_chevron: initial;
    --_row-padding: initial;
    --_icon-column: none;
    --_tight: var(--_compact, var(--_u-compact));
    --_row-height: max(${gu(6)} - var(--_tight) * ${gu(2)}, ${controlHeight});
    --_row-divider: calc((1 - var(--_tight)) * ${dp(1)});
    --_separator-margin: calc(var(--_tight) * ${gu(0.5)});
  }

  :host([compact]) {
    --_compact: 1;
  }

  .surface[data-icons] {
    --_icon-column: inline-block;
  }

  [part='panel'] {
    min-width: min(${gu(20)}, 50vw);
  }

  [role='menu'] {
    outline: none;
  }

  /* The first row's divider lies out of sight. */
  [part='content'] {
    display: flex;
    flex-direction: column;
    margin-block-start: calc(-1 * var(--_row-divider));
    padding-block: var(--_separator-margin);
  }
`;
