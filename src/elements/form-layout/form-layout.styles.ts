import { css, type CSSResult } from 'lit';
import { gu } from '../../styles/shared.styles.js';

export const styles: CSSResult = css`
  :host {
    --_u-form-columns: 2;
    --_u-form-column-width: 30;
    display: grid;
    /* One more column than is allowed just fails to fit, whatever the gap is. */
    grid-template-columns: repeat(
      auto-fill,
      minmax(
        min(
          100%,
          max(var(--_u-form-column-width) * var(--u-gu), 100% / (var(--_u-form-columns) + 1) + 1px)
        ),
        1fr
      )
    );
    align-content: start;
    align-items: start;
    gap: ${gu(2)} ${gu(3)};
  }

  ::slotted(*) {
    width: auto;
    min-width: 0;
    margin-block: 0;
  }

  ::slotted(:is(u-button, button, u-checkbox, u-radio, u-switch)) {
    justify-self: start;
  }

  ::slotted(:is([data-wide], h1, h2, h3, h4, h5, h6, hr, fieldset)) {
    grid-column: 1 / -1;
  }

  [name='buttons']:not([hidden]) {
    display: flex;
    flex-wrap: wrap;
    grid-column: 1 / -1;
    justify-content: end;
    gap: ${gu(1)};
  }

  ::slotted([data-new-row]) {
    grid-column-start: 1;
  }
`;
