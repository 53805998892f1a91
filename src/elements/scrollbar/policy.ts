import { keyword } from '../../core/property-types.js';

const policies = ['as-needed', 'always-on', 'always-off'] as const;
export type ScrollbarPolicy = (typeof policies)[number];

export const policyType = keyword(policies);
