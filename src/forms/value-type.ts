import { text, type PropertyType } from '../core/property-types.js';

/** As for a native input, `null` is no value. */
export const valueType: PropertyType<string> = { ...text, ifNull: '' };
