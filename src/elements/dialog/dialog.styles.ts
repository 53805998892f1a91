import { css, type CSSResult } from 'lit';
import { byDensity, fontSize, gu } from '../../styles/shared.styles.js';

export const styles: CSSResult = css`
  .surface {
    align-items: center;
    justify-content: center;
    padding-block: ${gu(2)};
  }

  /* A phone has little to show of the page, so the toolkit all but hides it. */
  @media (width <= 480px) {
    [part='scrim'] {
      --_scrim: 90%;
    }
  }

  [part='panel'] {
    width: ${byDensity(48, 38, 38)};
    background: var(--u-background);
    box-shadow: none;
  }

  [part='content'],
  [part='buttons'] {
    display: flex;
    flex-direction: column;
    gap: ${gu(2)};
  }

  [part='buttons'] {
    flex-flow: var(--_u-button-flow);
    gap: ${byDensity(1, 2, 2)};
  }

  [part='buttons'] u-button,
  ::slotted([slot='buttons']) {
    flex-grow: var(--_u-compact);
  }

  [part='content'] {
    padding: ${byDensity(3, 4, 4)};
    overflow-wrap: anywhere;
  }

  /* Text and inline elements must flow together, which the column's own items would not. */
  slot:not([name]) {
    display: flow-root;
  }

  slot.empty {
    display: none;
  }

  [part='title'],
  [part='text'] {
    margin: 0;
    font-weight: inherit;
    text-align: center;
  }

  [part='title'] {
    ${fontSize('large')}
  }

  [part='text'] {
    white-space: pre-line;
  }
`;
