import { css, unsafeCSS, type CSSResult } from 'lit';
import { automaticColors } from '../../styles/color-declarations.js';
import { rule } from '../../styles/css-text.js';
import {
  dp,
  focusRing,
  gu,
  hoverTint,
  shadow,
  singleLine,
  smallPrint,
} from '../../styles/shared.styles.js';
import { kebabCase } from '../../tokens/names.js';
import type { HolderOptions } from '../../virtual/box-holder.js';
import { holderNames } from './holder-names.js';
import { placeholderColor } from './marks.styles.js';

/** The document has these rules too, but a list may be inside a shadow root. */
const valueSets = unsafeCSS(
  (['selected', 'focused', 'disabled', 'selectedDisabled'] as const)
    .map((set) => rule(`.window ::slotted([data-u-state=${kebabCase(set)}])`, automaticColors(set)))
    .join(''),
);

/** For the rows and headings, whether they are a list's children or in its holders. */
export const rowStyles: CSSResult = css`
  ${valueSets}

  :is(.window, .pinned) ::slotted(*) {
    flex: none;
  }

  .window ::slotted(:focus-visible:not(u-listitem)) {
    ${focusRing}
    outline-offset: ${dp(-2)};
  }

  .window ::slotted([data-u-state]) {
    color: var(--u-background-text);
  }

  .window ::slotted([data-u-state]:not([data-u-state='disabled'])) {
    background: var(--u-background);
  }

  .window ::slotted([role='option']:not(u-listitem, [aria-disabled='true']):hover) {
    ${hoverTint}
  }

  .window ::slotted([aria-selected='true']:not(u-listitem)) {
    box-shadow: inset ${dp(3)} 0 var(--u-activity);
  }

  .window:dir(rtl) ::slotted([aria-selected='true']:not(u-listitem)) {
    box-shadow: inset ${dp(-3)} 0 var(--u-activity);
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

  /* These paddings are important, so that a page's CSS reset leaves them. */
  .window ::slotted([data-placeholder]) {
    box-sizing: border-box;
    display: grid;
    align-items: center;
    padding-inline: ${gu(2)} !important;
  }

  ::slotted([data-placeholder])::before {
    content: '';
    width: 60%;
    height: ${gu(1.5)};
    border-radius: ${gu(0.5)};
    background: ${placeholderColor};
  }

  ::slotted([data-section][slot]) {
    padding: ${gu(1)} ${gu(2)} !important;
    color: var(--u-foreground-text);
    background: var(--u-foreground);
    ${smallPrint}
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

  @media (forced-colors: active) {
    .window ::slotted([data-u-state]:not([data-u-state='disabled'])) {
      outline: 1px solid Highlight;
      outline-offset: -1px;
    }
  }
`;

const holderStyles = { cssText: rowStyles.cssText, hostAttributes: ['orientation'] };

export const holders: Record<'window' | 'pinned', HolderOptions> = {
  window: { ...holderStyles, ...holderNames.window },
  pinned: { ...holderStyles, ...holderNames.pinned },
};
