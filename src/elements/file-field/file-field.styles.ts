import { css, type CSSResult } from 'lit';
import { liveRegionStyles } from '../../a11y/live-region.js';
import type { StyleSurface } from '../../core/style.js';
import { fieldBodyStyles, fieldTextStyles } from '../../forms/field-text.styles.js';
import { bareButtonStyles } from '../../styles/bare-button.styles.js';
import {
  controlHeight,
  dp,
  focusRing,
  gu,
  hoverTint,
  pressTint,
  smallPrint,
} from '../../styles/shared.styles.js';

const frame = css`
  [part='frame'] {
    box-sizing: border-box;
    position: relative;
    display: flex;
    flex: 1 1 auto;
    flex-wrap: wrap;
    place-content: center;
    gap: 0 ${gu(0.5)};
    min-height: ${gu(7)};
    padding: ${gu(1)} ${gu(2)};
    border: ${dp(1)} dashed var(--u-background-tertiary-text);
    border-radius: var(--u-radius-small);
    background-color: var(--u-field);
    text-align: center;
  }

  [part='frame'][data-wrong] {
    border-color: var(--u-negative);
  }

  :host(:disabled) [part='frame'] {
    border-color: var(--u-disabled-base);
    background-color: transparent;
  }

  [part='frame']:has(:enabled):hover {
    ${hoverTint}
  }

  [part='frame']:has(:enabled):active {
    ${pressTint}
  }

  [part='frame'].over,
  [part='frame']:has(:focus-visible) {
    ${focusRing}
    outline-offset: ${dp(-2)};
  }

  input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    opacity: 0;
  }

  input:enabled,
  input:enabled::file-selector-button {
    cursor: pointer;
  }

  .action {
    font-weight: 400;
  }

  @media (pointer: coarse) {
    .hint {
      display: none;
    }
  }
`;

const list = css`
  ul {
    margin: ${gu(0.5)} 0 0;
    padding: 0;
  }

  li {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto auto;
    align-items: center;
    column-gap: ${gu(1)};
  }

  [part='name'] {
    justify-self: start;
    overflow-wrap: anywhere;
  }

  [part='size'],
  [part='file-error'] {
    ${smallPrint}
  }

  [part='size'] {
    color: var(--u-background-secondary-text);
  }

  button {
    width: ${controlHeight};
    height: ${controlHeight};
  }

  [part='progress'],
  [part='file-error'] {
    grid-column: 1 / -1;
    width: auto;
    margin-block-end: ${gu(0.5)};
  }

  [part='file-error'] {
    color: var(--u-background-negative-text);
    overflow-wrap: anywhere;
  }
`;

export const styles: CSSResult = css`
  ${fieldTextStyles}
  ${fieldBodyStyles}
  ${bareButtonStyles}
  ${liveRegionStyles}

  :host {
    position: relative;
    width: ${gu(38)};
    color: var(--u-background-text);
  }

  :host(:disabled) {
    color: var(--u-disabled-background-text);
  }

  [part='error'] {
    white-space: pre-line;
  }

  ${frame}
  ${list}
`;

export const surface: StyleSurface = { box: '[part=frame]', cleared: '[part=frame]' };
