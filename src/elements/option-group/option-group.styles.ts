import { css, type CSSResult } from 'lit';
import { groupHeading } from '../../forms/group-heading.styles.js';
import { withoutStandIn } from '../../styles/stand-in.styles.js';

export const styles: CSSResult = css`
  ${withoutStandIn}

  :host {
    display: block;
  }

  [part='heading'] {
    ${groupHeading}
  }

  ::slotted(:first-child) {
    box-shadow: none;
  }

  /* A long list draws only what is near its view. */
  :host([data-filtered]),
  :host([data-near='middle']) [part='heading'],
  :host([data-near]) ::slotted(:not([data-near])) {
    display: none;
  }
`;
