import type { Style } from '../../core/style.js';
import type { ListItem } from './listitem.js';

/** A list item's style, which may also say how a swipe moves. */
export interface ListItemStyle extends Style<ListItem> {
  /** How the content settles: milliseconds up to 1,000, and a CSS easing. By default, at a steady speed. */
  readonly rebound?: { readonly duration?: number; readonly easing?: string };
  /** Where to draw the content during a swipe, in pixels from its closed place towards the row's end. */
  swipeOffset?(styledItem: ListItem, offset: number): number;
}
