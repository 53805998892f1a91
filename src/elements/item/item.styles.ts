import { css, type CSSResult } from 'lit';
import { liveRegionStyles } from '../../a11y/live-region.js';
import { dp, focusRing, gu } from '../../styles/shared.styles.js';

const item = css`
  :host {
    display: flow-root;
    position: relative;
    isolation: isolate;
    flex-shrink: 0;
    width: var(--_u-item-fit, auto);
  }

  /* A parent is measured before its child items are laid out, so take them out of the flow here. */
  ::slotted(u-item) {
    position: absolute;
  }

  :host([movable]) {
    cursor: move;
    touch-action: none;
    -webkit-user-select: none;
    user-select: none;
  }

  :host([movable][drag-axis^='x' i]:not([drag-axis*='and' i])) {
    cursor: ew-resize;
    touch-action: pan-y;
  }

  :host([movable][drag-axis^='y' i]) {
    cursor: ns-resize;
    touch-action: pan-x;
  }

  [part='frame'],
  [part='handle'] {
    position: absolute;
    z-index: 2147483647;
    inset: 0;
  }

  [part='frame'] {
    outline: none;
    pointer-events: none;
  }

  /* Inherit only while focused, since inheriting stops the browser from sharing styles between items. */
  [part='frame']:focus-visible {
    border-radius: inherit;
    ${focusRing}
  }

  :host([clip]) [part='frame'] {
    outline-offset: ${dp(-2)};
  }
`;

const handles = css`
  [part='handle'] {
    --_reach: ${gu(0.5)};
    --_across: calc(100% - var(--_reach));
    --_outside: calc(-1 * var(--_reach));
    touch-action: none;
  }

  /* Clipping hides the outer half of a handle, so move it inside. */
  :host([clip]) [part='handle'] {
    --_across: calc(100% - 2 * var(--_reach));
    --_outside: 0;
  }

  [data-edge][data-edge*='n'] {
    top: var(--_outside);
    bottom: var(--_across);
    cursor: ns-resize;
  }

  [data-edge][data-edge*='s'] {
    top: var(--_across);
    bottom: var(--_outside);
    cursor: ns-resize;
  }

  [data-edge][data-edge*='w'] {
    left: var(--_outside);
    right: var(--_across);
    cursor: ew-resize;
  }

  [data-edge][data-edge*='e'] {
    left: var(--_across);
    right: var(--_outside);
    cursor: ew-resize;
  }

  [data-edge]:is([data-edge='nw'], [data-edge='se']) {
    cursor: nwse-resize;
  }

  [data-edge]:is([data-edge='ne'], [data-edge='sw']) {
    cursor: nesw-resize;
  }

  [part='handle']::after {
    content: '';
    position: absolute;
    inset: calc(50% - ${gu(0.5)});
    border: ${dp(1)} solid var(--u-focus);
    border-radius: ${dp(2)};
    background: var(--u-background);
    opacity: 0;
  }

  :host(:hover) [part='handle']::after,
  :focus-visible ~ [part='handle']::after {
    opacity: 1;
  }

  @media (pointer: coarse) {
    [part='handle'] {
      --_reach: ${gu(1.5)};
    }

    [part='handle']::after {
      opacity: 1;
    }
  }
`;

export const styles: CSSResult[] = [item, handles, liveRegionStyles];
