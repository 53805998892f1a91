import type { Style } from '../../core/style.js';
import type { PullToRefresh } from './pull-to-refresh.js';

/** A style for pull to refresh, which may also say when a pull counts. */
export interface PullToRefreshStyle extends Style<PullToRefresh> {
  /** In pixels, for an element that has no `activationThreshold` of its own. */
  readonly activationThreshold?: number;
  /** Is shown in place of the label and the indicator, unless the element has children. */
  defaultContent?(styledItem: PullToRefresh): unknown;
  /** Whether letting go after a pull of this many pixels will refresh. It outranks any threshold. */
  releaseToRefresh?(styledItem: PullToRefresh, distance: number): boolean;
}
