import type { Span } from '../../scroll/extent.js';
import type { ScrollbarAlign } from './bar-positioner.js';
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

/** The thumb travels the track's length, in container units, less its own. */
export function thumbOffset(progress: number, horizontal: boolean): string {
  const offset = `calc(${progress.toFixed(6)} * (${horizontal ? '100cqw' : '100cqh'} - 100%))`;
  return horizontal ? offset : `0 ${offset}`;
}

/** Draws a bar with no render and no measuring, since this may run on every scrolled frame. */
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

  const { style } = bar.querySelector('[part=thumb]') as HTMLElement;
  style.translate = thumbOffset(progress, horizontal);
  style.setProperty('--_size', span.size.toFixed(6));
}
