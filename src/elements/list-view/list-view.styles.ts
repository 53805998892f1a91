import { css, unsafeCSS, type CSSResult } from 'lit';
import { automaticColors } from '../../styles/color-declarations.js';
import { rule } from '../../styles/css-text.js';
import {
  bodyFont,
  dp,
  focusRing,
  fontSize,
  gu,
  shadow,
  singleLine,
} from '../../styles/shared.styles.js';
import { kebabCase } from '../../tokens/names.js';

const boxes = css`
  :host {
    color: var(--u-background-text);
    ${bodyFont}
    /* The list keeps its rows still itself, also in browsers that have no scroll anchoring. */
    overflow-anchor: none;
  }

  .header,
  .footer {
    display: flow-root;
    flex: none;
  }

  .rows {
    display: flow-root;
    flex: none;
    overflow: clip;
  }

  .window {
    position: relative;
    display: flex;
    flex: none;
    flex-direction: column;
    outline: none;
  }

  :host([disabled]) .window {
    pointer-events: none;
  }

  /* A row fills the view. */
  .bars:has(~ .frame .header[inert]) {
    visibility: hidden;
  }

  .pinned {
    position: sticky;
    top: var(--_inset, 0);
    z-index: 2;
    height: 0;
  }

  [part='empty'] slot::slotted(*) {
    display: block;
    padding: ${gu(4)} ${gu(2)};
    text-align: center;
    color: var(--u-background-secondary-text);
  }

  [aria-live] {
    position: absolute;
    inset-block-start: 0;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }
`;

const horizontal = css`
  :host([orientation='horizontal' i]) {
    .frame,
    [part='content'] {
      min-width: max-content;
      height: 100%;
    }

    [part='content'],
    .rows,
    .window {
      display: flex;
      flex-direction: row;
    }

    .pinned {
      display: flex;
      inset-inline-start: var(--_inset, 0);
      width: 0;
      height: auto;
    }
  }
`;

/** The document has these rules too, but a list may be inside a shadow root. */
const valueSets = unsafeCSS(
  (['selected', 'focused', 'selectedDisabled'] as const)
    .map((set) => rule(`.window ::slotted([data-u-state=${kebabCase(set)}])`, automaticColors(set)))
    .join(''),
);

const rows = css`
  :is(.window, .pinned) ::slotted(*) {
    flex: none;
  }

  .window ::slotted(:focus-visible:not(u-listitem)) {
    ${focusRing}
    outline-offset: ${dp(-2)};
  }

  .window ::slotted([data-u-state]) {
    color: var(--u-background-text);
    background: var(--u-background);
  }

  :host([orientation='horizontal' i]) ::slotted([slot='row']),
  .window ::slotted([slot='row'][data-expanded]) {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  }

  ::slotted([data-failed]) {
    min-width: ${gu(7)};
    min-height: ${gu(7)};
  }

  ::slotted([data-section][slot]) {
    padding: ${gu(1)} ${gu(2)};
    color: var(--u-foreground-text);
    background: var(--u-foreground);
    ${fontSize('small')}
    ${singleLine}
  }

  .window ::slotted([data-expanded]) {
    box-sizing: border-box !important;
    margin: 0 !important;
    overflow: clip;
  }

  :host(:not([orientation='horizontal' i])) .window ::slotted([data-expanded]) {
    height: var(--_filled) !important;
  }

  :host([orientation='horizontal' i]) .window ::slotted([data-expanded]) {
    width: var(--_filled) !important;
  }

  .window ::slotted([data-away]) {
    position: absolute !important;
    inset: 0 0 auto;
  }

  :host([orientation='horizontal' i]) .window ::slotted([data-away]) {
    inset-block: 0;
    inset-inline: 0 auto;
  }

  .window ::slotted([data-away]:not([data-dragged])) {
    opacity: 0 !important;
    pointer-events: none;
  }

  .window ::slotted([data-dragged]) {
    z-index: 1;
    background: var(--u-background);
    box-shadow: 0 0 ${gu(1)} ${shadow(30)};
  }

  @media (prefers-reduced-motion: no-preference) {
    .reordering ::slotted(:not([data-dragged])) {
      transition: translate var(--u-duration-fast) var(--u-easing);
    }
  }

  @media (forced-colors: active) {
    .window ::slotted([data-u-state]) {
      outline: 1px solid Highlight;
      outline-offset: -1px;
    }
  }
`;

export const styles: CSSResult = css`
  ${boxes}
  ${horizontal}
  ${valueSets}
  ${rows}
`;
