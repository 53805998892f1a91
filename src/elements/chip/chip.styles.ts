import { css, type CSSResult } from 'lit';
import { bareButtonStyles } from '../../styles/bare-button.styles.js';
import {
  bodyFont,
  byDensity,
  dp,
  gu,
  printedInColor,
  singleLine,
} from '../../styles/shared.styles.js';
import { withoutStandIn } from '../../styles/stand-in.styles.js';

const buttonSize = byDensity(3.5, 3.5, 5.5);

const chip = css`
  :host {
    display: inline-flex;
    max-width: 100%;
    vertical-align: middle;
    color: var(--u-foreground-text);
    border-radius: ${gu(3)};
    ${bodyFont}
  }

  [part='box'] {
    display: flex;
    flex: 1 1 auto;
    min-width: 0;
    border-radius: inherit;
    background: var(--u-foreground);
    box-shadow: inset 0 0 0 ${dp(1)} color-mix(in srgb, currentColor 12%, transparent);
  }

  :host([selectable][selected]) [part='box'] {
    background: var(--u-selection);
    box-shadow: inset 0 0 0 ${dp(1)} var(--u-activity);
    color: var(--u-selection-text);
    ${printedInColor}
  }

  [part='control'] {
    --u-avatar-size: ${gu(2.5)};
    display: flex;
    flex: 1 1 auto;
    align-items: center;
    gap: ${gu(0.75)};
    min-width: 0;
    min-height: ${gu(3.5)};
    padding-inline: ${byDensity(1.5, 1.5, 2)};
    border-radius: inherit;
  }

  button[part='control'] {
    justify-content: center;
    min-width: ${buttonSize};
    min-height: ${buttonSize};
  }

  :host([removable]) [part='control'] {
    padding-inline-end: ${gu(0.25)};
  }

  .tick {
    margin: 0;
  }

  [part='icon'] {
    width: ${gu(2)};
  }

  ::slotted(u-avatar) {
    /* Otherwise a CSS reset would take it. */
    margin-inline-start: ${gu(-1)} !important;
  }

  [part='label'] {
    min-width: 0;
    ${singleLine}
  }

  [part='remove'] {
    flex: none;
    width: ${buttonSize};
    min-height: ${buttonSize};
    border-radius: inherit;
  }

  @media (forced-colors: active) {
    [part='box'] {
      outline: ${dp(1)} solid;
    }
  }
`;

export const styles: CSSResult[] = [withoutStandIn, bareButtonStyles, chip];
