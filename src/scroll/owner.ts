import type { ScrollModel } from './scroll-model.js';
import type { ScrollSettings } from './settings.js';

/** What the controller lends to the parts that handle its input. */
export interface ScrollOwner {
  readonly model: ScrollModel;
  readonly settings: Readonly<ScrollSettings>;
  readonly dragsWithMouse: () => boolean;
  /** Brings the model up to date with the scroller. */
  readonly sync: () => void;
  /** Brings the scroller's CSS up to date. */
  readonly restyle: () => void;
}
