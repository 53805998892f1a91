import { css, type CSSResult } from 'lit';
import { dp, focusRing, gu, printedInColor } from '../../styles/shared.styles.js';

const lying = css`
  :host {
    width: auto;
    height: ${gu(3)};
    min-width: ${gu(6)};
    min-height: 0;
  }
`;

const attached = css`
  :host {
    position: absolute;
    min-width: 0;
    min-height: 0;
    pointer-events: none;
  }
`;

/** The rules for the host that depend on more than its attributes. */
export function hostShape(horizontal: boolean, isAttached: boolean): string {
  return (horizontal ? lying.cssText : '') + (isAttached ? attached.cssText : '');
}

function ink(percent: number): CSSResult {
  return css`color-mix(in srgb, var(--u-foreground-text) ${percent}%, transparent)`;
}

const layout = css`
  :host {
    display: block;
    position: relative;
    width: ${gu(3)};
    min-height: ${gu(6)};
    contain: strict;
  }

  .bar {
    --_thickness: ${dp(14)};
    position: absolute;
    display: flex;
    touch-action: none;
    -webkit-user-select: none;
    user-select: none;
    -webkit-tap-highlight-color: transparent;
  }

  .as-indicator {
    --_thickness: ${dp(9)};
  }

  .vertical {
    flex-direction: column;
    inset-block: 0;
    width: var(--_thickness);
  }

  .horizontal {
    inset-inline: 0 var(--_corner, 0px);
    height: var(--_thickness);
  }

  .leading {
    inset-inline-start: 0;
  }

  .trailing {
    inset-inline-end: 0;
  }

  .top {
    top: 0;
  }

  .bottom {
    bottom: 0;
  }

  [part='trough'] {
    flex: 1;
    display: grid;
    padding: ${dp(4)} ${dp(3)};
  }

  .horizontal [part='trough'] {
    padding: ${dp(3)} ${dp(4)};
  }

  /* A position counts from the left, as contentX does. */
  .track,
  .steppers {
    direction: ltr;
  }

  .track {
    container-type: size;
  }

  .free.horizontal:dir(rtl) :is(.track, .steppers) {
    scale: -1 1;
  }

  [part='thumb'] {
    --_length: min(100%, max(${gu(3)}, var(--_size, 1) * 100%));
    position: relative;
    height: var(--_length);
    ${printedInColor}
  }

  .horizontal [part='thumb'] {
    width: var(--_length);
    height: 100%;
  }

  /* A finger needs more to aim at than the thumb shows. The host clips this to its own box. */
  .as-thumb [part='thumb']::before {
    content: '';
    position: absolute;
    inset: ${gu(-2)};
  }

  .steppers {
    display: none;
    flex-direction: inherit;
  }

  .as-steppers .steppers {
    display: flex;
  }

  [part~='stepper'] {
    display: grid;
    place-items: center;
    width: var(--_thickness);
    height: var(--_thickness);
  }
`;

const paint = css`
  .bar {
    opacity: 0;
    pointer-events: none;
    transition:
      opacity var(--u-duration-slow) var(--u-easing),
      width var(--u-duration-snap) var(--u-easing),
      height var(--u-duration-snap) var(--u-easing);
  }

  .shown,
  .bar:focus-visible {
    opacity: 1;
  }

  .bar:focus-visible {
    ${focusRing}
    outline-offset: ${dp(-2)};
  }

  .absent {
    visibility: hidden;
  }

  .as-steppers.shown,
  .as-thumb.shown [part='thumb'],
  .as-thumb.free {
    pointer-events: auto;
  }

  .as-steppers {
    background: color-mix(in srgb, var(--u-foreground) 90%, transparent);
  }

  [part='thumb'] {
    border-radius: ${dp(3)};
    background: ${ink(40)};
  }

  .shown [part='thumb'] {
    will-change: translate;
  }

  .as-steppers [part='thumb']:hover,
  [part~='stepper']:hover::before {
    background: ${ink(70)};
  }

  .bar.held [part='thumb'] {
    background: var(--u-foreground-text);
  }

  [part~='stepper']::before {
    content: '';
    width: ${dp(8)};
    height: ${dp(8)};
    background: ${ink(40)};
    clip-path: polygon(50% 10%, 100% 90%, 0 90%);
  }

  [part~='forward']::before {
    scale: 1 -1;
  }

  .horizontal [part~='stepper']::before {
    rotate: -90deg;
  }

  .at-start [part~='back']::before,
  .at-end [part~='forward']::before {
    opacity: 0.5;
  }

  @media (forced-colors: active) {
    .bar [part='thumb'],
    .bar [part~='stepper']::before {
      background: ButtonText !important;
    }
  }
`;

export const styles: CSSResult[] = [layout, paint];
