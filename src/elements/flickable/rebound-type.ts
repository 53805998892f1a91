import type { PropertyType } from '../../core/property-types.js';
import type { Rebound } from '../../scroll/settings.js';
import { easingNamed } from '../../util/easings.js';

/** Reads `600ms out-bounce`, where either part may be left out. */
function fromText(text: string): Rebound {
  const [, amount, unit, easing] = /^(?:([\d.]+)(ms|s)?)?\s*([^]+)?$/.exec(text.trim()) ?? [];
  return { duration: amount ? Number(amount) * (unit === 's' ? 1000 : 1) : undefined, easing };
}

function isValid({ duration = 0, easing = 'linear' }: Rebound): boolean {
  const easingIsKnown =
    typeof easing === 'string' ? !!easingNamed(easing) : typeof easing === 'function';
  return Number.isFinite(duration) && duration >= 0 && easingIsKnown;
}

export const reboundType: PropertyType<Rebound> = {
  allowed:
    'a duration and an easing, such as "600ms out-bounce" or { duration: 600, easing: "ease" }',
  parse: (input): Rebound | null | undefined => {
    if (input === '') return null;
    const rebound = typeof input === 'string' ? fromText(input) : input;
    return typeof rebound === 'object' && isValid(rebound as Rebound) ? rebound : undefined;
  },
};
