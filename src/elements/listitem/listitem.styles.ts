import { css, unsafeCSS, type CSSResult } from 'lit';
import type { StyleSurface } from '../../core/style.js';
import { automaticColors } from '../../styles/color-declarations.js';
import { rule } from '../../styles/css-text.js';
import {
  bodyFont,
  byDensity,
  clampedLines,
  dp,
  focusRing,
  fontSize,
  gu,
  hoverTint,
  printedInColor,
  shadow,
} from '../../styles/shared.styles.js';
import { iconButtonWidth, panelPadding, textButtonWidth } from './swipe-geometry.js';

const row = css`
  :host {
    display: flex;
    flex-direction: column;
    isolation: isolate;
    overflow: clip;
    color: var(--u-background-text);
    -webkit-tap-highlight-color: transparent;
    ${bodyFont}
  }

  /* In a server's markup, the row does what suru.css stands in for. */
  :host(:not(:defined)) {
    display: flex !important;
    border: none !important;
  }

  /* The least height is a track's, so that a height on the host outranks it. */
  .row {
    --_least: var(--u-listitem-min-height, ${byDensity(4.5, 7, 7)});
    --_u-compact-row: var(--_u-compact);
    position: relative;
    inset-inline-start: 0;
    /* The host's focus ring must lie over this. */
    z-index: -1;
    flex: 1 1 auto;
    display: grid;
    grid-template: minmax(var(--_least), 1fr) / minmax(0, 1fr);
    align-content: center;
    min-height: 0;
    -webkit-user-select: none;
    user-select: none;
  }

  .divided {
    grid-template-rows: minmax(calc(var(--_least) - ${dp(1)}), 1fr);
  }

  .animated {
    transition:
      inset-inline-start var(--_snap, 0s) var(--_snap-easing, var(--u-easing)),
      padding var(--u-duration-fast) var(--u-easing);
  }

  .painted {
    background: var(--u-background);
  }

  /* The selected grey alone is too faint to find in a long list. */
  :host([selected]) .row {
    box-shadow:
      inset calc(var(--_start, 1) * ${dp(3)}) 0 var(--u-activity),
      inset 0 0 0 100vmax color-mix(in srgb, var(--u-selection) 50%, transparent);
  }

  .row:dir(rtl) {
    --_start: -1;
  }

  .row:not(.disabled, :active):hover {
    ${hoverTint}
  }

  .swipeable {
    touch-action: pan-y pinch-zoom;
  }

  [part='content'] {
    display: block;
    align-content: center;
  }

  .selectable [part='content'] {
    -webkit-user-select: text;
    user-select: text;
  }

  .disabled [part='content'] {
    pointer-events: none;
  }

  a,
  .label {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
  }

  a {
    color: inherit;
    text-decoration: none;
    -webkit-touch-callout: none;
  }

  button {
    margin: 0;
    padding: 0;
    border: none;
    background: none;
    color: inherit;
    font: inherit;
  }

  button.control {
    position: absolute;
    inset: 0;
    width: 100%;
    pointer-events: none;
  }

  :host(:focus-visible),
  :is(a, button):focus-visible {
    ${focusRing}
    outline-offset: ${dp(-2)};
  }

  [part='divider'] {
    flex: none;
    border-block-end: ${dp(1)} solid var(--u-normal-base);
  }

  @media (forced-colors: active) {
    .painted::after {
      content: '';
      position: absolute;
      inset: 0 auto;
      inset-inline-start: 0;
      border-inline-start: ${gu(0.5)} solid Highlight;
    }

    .disabled {
      color: GrayText;
    }
  }
`;

const handleWidth = byDensity(5, 5, 5.5);

const modes = css`
  .selecting {
    padding-inline-start: ${gu(5)};
  }

  .dragging {
    padding-inline-end: ${handleWidth};
  }

  svg {
    width: ${gu(2)};
    height: ${gu(2)};
    fill: none;
    stroke: currentColor;
    stroke-width: 1.25;
  }

  [part='checkbox'] {
    position: absolute;
    inset-block-start: calc(50% - ${gu(1)});
    inset-inline-start: ${gu(1.5)};
    border-radius: ${gu(0.5)};
    background: var(--u-normal-foreground);
    box-shadow:
      inset 0 ${dp(1)} ${dp(1)} ${shadow(20)},
      inset 0 0 0 ${dp(1)} color-mix(in srgb, var(--u-background-text) 25%, transparent);
    stroke: none;
    ${printedInColor}
  }

  :host([selected]) [part='checkbox'] {
    background: var(--_u-accent-activity, var(--u-positive));
    stroke: var(--_u-accent-activity-text, var(--u-positive-text));
  }

  .handle {
    position: absolute;
    inset-block: 0;
    inset-inline-end: 0;
    display: grid;
    place-items: center;
    width: ${handleWidth};
    cursor: grab;
    touch-action: none;
  }

  .disabled .handle {
    pointer-events: none;
  }

  @media (forced-colors: active) {
    [part='checkbox'] {
      outline: ${dp(1)} solid CanvasText;
    }

    :host([selected]) [part='checkbox'] {
      background: Canvas;
      stroke: CanvasText;
    }
  }
`;

const panels = css`
  ${unsafeCSS(rule('.panel, u-menu', automaticColors('normal')))}

  .panel {
    position: absolute;
    inset-block: 0;
    box-sizing: border-box;
    display: flex;
    width: max-content;
    max-width: 100%;
    background: var(--u-foreground);
    color: var(--u-foreground-text);
  }

  /* This shows when the row is pulled past the end of the panel. */
  .panel::before {
    content: '';
    position: absolute;
    inset-block: 0;
    width: 100vw;
    background: inherit;
  }

  .leading,
  .leading::before {
    inset-inline-end: 100%;
  }

  .trailing,
  .trailing::before {
    inset-inline-start: 100%;
  }

  .leading {
    padding-inline-end: ${gu(panelPadding)};
  }

  .trailing {
    padding-inline-start: ${gu(panelPadding)};
  }

  .panel[inert] {
    visibility: hidden;
  }

  .animated .panel[inert] {
    transition: visibility 0s var(--_snap, 0s);
  }

  [part='action'] {
    display: grid;
    place-items: center;
    width: ${gu(iconButtonWidth)};
    min-width: 0;
    cursor: pointer;
  }

  .leading .icon {
    color: var(--u-negative);
  }

  .panel .text {
    width: ${gu(textButtonWidth)};
    padding-inline: ${gu(0.5)};
    ${fontSize('small')}
  }

  .text span {
    ${clampedLines(2)}
  }

  [part='icon'] {
    width: ${gu(2)};
    height: ${gu(2)};
  }

  [part='action']:is([aria-pressed='true'], :not([aria-disabled]):active) {
    background: var(--u-highlighted-foreground);
  }

  [part='action']:not([aria-disabled], :active):hover {
    ${hoverTint}
  }

  .panel [aria-disabled] {
    color: var(--u-disabled-foreground-text);
    cursor: default;
  }

  @media (forced-colors: active) {
    .panel {
      outline: ${dp(1)} solid;
    }

    .panel [aria-pressed='true'] {
      border-block-end: ${dp(4)} solid Highlight;
    }

    .panel [aria-disabled] {
      color: GrayText;
    }
  }
`;

const expansion = css`
  .expansion {
    flex: none;
    display: grid;
    grid-template: 1fr / minmax(0, 1fr);
    overflow: clip;
  }

  .expansion > slot {
    display: flow-root;
    min-height: 0;
  }

  .expansion[inert] {
    grid-template-rows: 0fr;
    visibility: hidden;
  }

  .animated + .expansion {
    transition:
      grid-template-rows var(--u-duration-fast) var(--u-easing),
      visibility var(--u-duration-fast);
  }

  @starting-style {
    .animated + .expansion {
      grid-template-rows: 0fr;
    }
  }

  /* It takes all the room that the row does not need. */
  .filling {
    flex: 1000000 1 0;
    position: relative;
  }

  u-scroll-view {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
  }

  u-scroll-view:not(:defined) {
    overflow: auto;
  }
`;

export const styles: CSSResult[] = [row, modes, panels, expansion];

export const surface: StyleSurface = { box: '[part=row]', cleared: '[part=row]' };
