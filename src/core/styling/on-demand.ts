import { OnDemand } from '../on-demand.js';
import { sharedState } from '../shared-state.js';
import type { Styler } from './styler.js';

/** Elements pay for styles only once a page uses one. */
export const styler: OnDemand<Styler> = sharedState(
  'styler',
  new OnDemand<Styler>(() => import('./styler.js')),
);
