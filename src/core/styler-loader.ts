import type { Styler } from '../theming/named-styles/styler.js';
import { sharedState } from '../util/shared-state.js';
import { OnDemand } from './on-demand.js';

/** Elements pay for styles only once a page uses one. */
export const styler: OnDemand<Styler> = sharedState(
  'styler',
  new OnDemand<Styler>(() => import('../theming/named-styles/styler.js')),
);
