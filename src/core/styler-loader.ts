import { sharedState } from '../util/shared-state.js';
import { OnDemand } from './on-demand.js';
import type { StyledElement } from './style.js';

interface Styler {
  /** Gives an element the style that it should now have. */
  restyle(element: StyledElement): void;
  /** Does so for all that is in and under a node. */
  restyleWithin(root: ParentNode): void;
}

/** Elements pay for styles only once a page uses one. */
export const styler: OnDemand<Styler> = sharedState(
  'styler',
  new OnDemand<Styler>(() => import('../theming/named-styles/styler.js')),
);
