import { css, type CSSResult } from 'lit';
import { liveRegionStyles } from '../../a11y/live-region.js';
import { fieldBodyStyles, fieldTextStyles } from '../../forms/field-text.styles.js';
import { bareButtonStyles } from '../../styles/bare-button.styles.js';
import {
  byDensity,
  dp,
  focusRing,
  gu,
  hoverTint,
  pressTint,
  printedInColor,
  smallPrint,
} from '../../styles/shared.styles.js';

const cell = byDensity(4, 4.5, 5.5);

const header = css`
  [part='header'] {
    display: flex;
    flex: none;
    height: ${cell};
  }

  button {
    flex: none;
    width: calc(100% / 7);
  }

  button:is(:disabled, [aria-disabled]) {
    color: var(--u-disabled-background-text);
  }

  [part='previous'] .glyph,
  [part='next']:dir(rtl) .glyph {
    rotate: 90deg;
  }

  [part='next'] .glyph,
  [part='previous']:dir(rtl) .glyph {
    rotate: -90deg;
  }

  .title {
    display: flex;
    flex: 1;
    justify-content: center;
    min-width: 0;
    font-weight: 400;
    white-space: nowrap;
  }

  .title > * {
    position: relative;
    display: flex;
    align-items: center;
    padding-inline: ${gu(0.75)};
    border-radius: var(--u-radius-small);
  }

  .title > :has(:enabled):hover {
    ${hoverTint}
  }

  .title > :has(:focus-visible) {
    ${focusRing}
    outline-offset: ${dp(-2)};
  }

  select {
    appearance: none;
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    font: inherit;
    opacity: 0;
  }

  select:enabled {
    cursor: pointer;
  }
`;

const days = css`
  [part='grid'] {
    display: grid;
    flex: 1;
    grid-auto-rows: 1fr;
    min-height: 0;
  }

  [role='row'] {
    display: grid;
    grid-template-columns: repeat(7, minmax(0, 1fr));
  }

  [role='row'] > * {
    display: grid;
    place-items: center;
    margin-block: ${dp(1)};
    white-space: nowrap;
  }

  [part='weekday'] {
    color: var(--u-background-secondary-text);
    ${smallPrint}
  }

  [part~='day'] {
    border-radius: var(--u-radius-small);
    outline: none;
    cursor: pointer;
    touch-action: manipulation;
  }

  [part~='today'] {
    box-shadow: inset 0 0 0 ${dp(1)} var(--u-background-tertiary-text);
    font-weight: 400;
  }

  [part~='in-range'] {
    border-radius: 0;
    background-color: color-mix(in srgb, var(--u-activity) 20%, transparent);
    ${printedInColor}
  }

  [part~='day'][aria-disabled] {
    color: var(--u-disabled-background-text);
    cursor: default;
  }

  :host(:enabled) [part~='day'][aria-disabled] {
    text-decoration: line-through;
  }

  [part~='day'][part~='selected'] {
    background-color: var(--u-activity);
    box-shadow: none;
    color: var(--_u-on-activity);
    font-weight: 400;
    ${printedInColor}
  }

  :host(:disabled) [part~='day'][part~='selected'] {
    background-color: var(--u-disabled-base);
    color: var(--u-disabled-background-text);
  }

  [part~='day']:not([aria-disabled]):hover {
    ${hoverTint}
  }

  [part~='day']:not([aria-disabled]):active {
    ${pressTint}
  }

  [part~='day']:focus-visible {
    position: relative;
    ${focusRing}
    outline-offset: ${dp(1)};
  }

  @media (forced-colors: active) {
    [part~='today'] {
      border: ${dp(1)} solid;
    }

    [part~='day'][aria-disabled] {
      color: GrayText;
    }

    :host [part~='day'][aria-selected='true'] {
      background-color: Highlight;
      color: HighlightText;
      forced-color-adjust: none;
    }
  }
`;

export const styles: CSSResult = css`
  ${fieldTextStyles}
  ${fieldBodyStyles}
  ${bareButtonStyles}
  ${liveRegionStyles}

  :host {
    position: relative;
    width: calc(7 * ${cell});
    color: var(--u-background-text);
  }

  :host(:disabled) {
    color: var(--u-disabled-background-text);
  }

  [part='control'] {
    display: flex;
    flex: 1 1 auto;
    flex-direction: column;
    height: calc(8 * ${cell});
    border-radius: var(--u-radius-small);
    outline: none;
    -webkit-user-select: none;
    user-select: none;
  }

  [part='control'][aria-invalid] {
    box-shadow: 0 0 0 ${dp(1)} var(--u-negative);
  }

  ${header}
  ${days}
`;
