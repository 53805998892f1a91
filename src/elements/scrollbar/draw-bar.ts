import type { Span } from '../../controllers/scroll/visible-area.js';
import type { ScrollbarAlign } from './placement.js';
import { progressOf } from './thumb-geometry.js';

export type Look = 'indicator' | 'thumb' | 'steppers';

export interface BarState {
  /** The thumb's share of the track. */
  readonly span: Span;
  readonly side: ScrollbarAlign;
  readonly look: Look;
  readonly flags: Record<'free' | 'absent' | 'shown' | 'held', boolean>;
}

function setChanged(element: Element, attribute: string, value: string): void {
  if (element.getAttribute(attribute) !== value) element.setAttribute(attribute, value);
}

/** Draws a bar with no render and no measuring, since this runs on every scrolled frame. */
export function drawBar(bar: HTMLElement, { span, side, look, flags }: BarState): void {
  const horizontal = side === 'top' || side === 'bottom';
  const progress = progressOf(span);
  const states = {
    ...flags,
    'at-start': progress === 0,
    'at-end': progress > 0.9999 || span.size === 1,
  };
  const names = Object.entries(states).flatMap(([name, on]) => (on ? name : []));
  const axis = horizontal ? 'horizontal' : 'vertical';
  setChanged(bar, 'class', ['bar', axis, side, `as-${look}`, ...names].join(' '));
  setChanged(bar, 'aria-valuenow', `${Math.round(progress * 100)}`);

  // The thumb travels the track's length, in container units, less its own.
  const { style } = bar.querySelector('[part=thumb]') as HTMLElement;
  const offset = `calc(${progress.toFixed(6)} * (${horizontal ? '100cqw' : '100cqh'} - 100%))`;
  style.translate = horizontal ? offset : `0 ${offset}`;
  style.setProperty('--_size', span.size.toFixed(6));
}
