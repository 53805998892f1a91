import { css, unsafeCSS, type CSSResult } from 'lit';
import { attributeIs } from '../../styles/css-text.js';
import { byDensity, dp, focusRing, gu, printedInColor } from '../../styles/shared.styles.js';

const panes = css`
  :host {
    display: flex;
    isolation: isolate;
  }

  /* The panes share the height, so it cannot come from them. */
  :host(${unsafeCSS(attributeIs('orientation', 'vertical'))}) {
    contain: size;
    contain-intrinsic-height: ${gu(40)};
  }

  .panes {
    flex: 1 1 0;
    display: flex;
    position: relative;
    min-width: 0;
    overflow: clip;
  }

  .horizontal {
    --_cursor: col-resize;
  }

  .vertical {
    --_cursor: row-resize;
    flex-direction: column;
  }

  .panes[data-resizing] {
    cursor: var(--_cursor);
  }

  /* Flexing keeps the panes near their next sizes in the frame before those are worked out. */
  [part='pane'] {
    flex: 0 1 0;
    position: relative;
    isolation: isolate;
    overflow: clip;
    transition: opacity var(--u-duration-snap) var(--u-easing);
  }

  [part='pane'][data-fills] {
    flex-grow: 1;
    flex-shrink: 1000;
  }

  [part='pane'][data-collapsing] {
    opacity: 0.4;
  }

  [part='pane'][inert] {
    display: none;
  }

  /* Until a server's markup is hydrated, the panes are here. */
  slot:not([name])::slotted(*) {
    flex: 1 1 0;
    min-width: 0;
    min-height: 0;
  }

  /* Its size is watched, to notice a change of the grid unit. */
  .ruler {
    position: absolute;
    width: ${gu(1)};
    visibility: hidden;
  }
`;

const handles = css`
  [part='handle'] {
    --_reach: ${byDensity(0.5, 0.5, 2.75)};
    flex: 0 0 ${dp(1)};
    position: relative;
    z-index: 1;
    outline: none;
    background: var(--u-base);
    cursor: var(--_cursor);
    touch-action: none;
    ${printedInColor}
  }

  /* These are the area that a pointer can hit, and the grip. */
  [part='handle']::before,
  [part='handle']::after {
    content: '';
    position: absolute;
  }

  [part='handle']::after {
    border-radius: ${dp(2)};
    background: var(--u-background-tertiary-text);
  }

  .horizontal > [part='handle']::before {
    inset: 0 calc(-1 * var(--_reach));
  }

  .vertical > [part='handle']::before {
    inset: calc(-1 * var(--_reach)) 0;
  }

  .horizontal > [part='handle']::after {
    inset: calc(50% - ${gu(2)}) ${dp(-2)};
  }

  .vertical > [part='handle']::after {
    inset: ${dp(-2)} calc(50% - ${gu(2)});
  }

  [part='handle']:is(:hover, :active, :focus-visible)::after {
    background: var(--u-focus);
  }

  [part='handle']:focus-visible {
    ${focusRing}
    outline-offset: 0;
  }

  @media (pointer: coarse) {
    [part='handle'] {
      --_reach: ${byDensity(1.5, 1.5, 2.75)};
    }
  }

  @media (forced-colors: active) {
    [part='handle'],
    [part='handle']::after {
      background: CanvasText;
    }
  }
`;

export const styles: CSSResult[] = [panes, handles];
