/** Maps the share of the time that has passed to the share of the way that is done. */
export type Easing = (time: number) => number;

/** Each family's "in" curve. Its "out" and "in-out" curves are reflections of that. */
const families = new Map<string, Easing>([
  ['quad', (time): number => time ** 2],
  ['cubic', (time): number => time ** 3],
  ['quart', (time): number => time ** 4],
  ['quint', (time): number => time ** 5],
  ['sine', (time): number => 1 - Math.cos((time * Math.PI) / 2)],
  ['expo', (time): number => 1024 ** (time - 1)],
  ['circ', (time): number => 1 - Math.sqrt(1 - time ** 2)],
  ['back', (time): number => time ** 2 * (2.70158 * time - 1.70158)],
  ['elastic', (time): number => 1024 ** (time - 1) * Math.cos(((time - 1) * 2 * Math.PI) / 0.3)],
  ['bounce', bounce],
]);

/** Four arcs, each twice as long and four times as high as the one before. */
function bounce(time: number): number {
  const arcs = [0.5, 2, 5, 11].map((peakAt, index) => 4 ** index - 4 * (11 * time - peakAt) ** 2);
  return Math.max(...arcs) / 64;
}

function qtEasing(name: string): Easing | undefined {
  const [, side, family = ''] =
    /^(inout|in|out)(.+)$/.exec(name.toLowerCase().replaceAll('-', '')) ?? [];
  const easeIn = families.get(family);
  if (!easeIn || side === 'in') return easeIn;
  const easeOut: Easing = (time) => 1 - easeIn(1 - time);
  if (side === 'out') return easeOut;
  return (time) => (time < 0.5 ? easeIn(2 * time) / 2 : (1 + easeOut(2 * time - 1)) / 2);
}

/** The browser works out its own easings, for an animation of nothing that never plays. */
function cssEasing(easing: string): Easing | undefined {
  // A server has no way to check, and nothing to animate.
  if (typeof KeyframeEffect === 'undefined') return (time) => time;
  try {
    const effect = new KeyframeEffect(null, null, { easing, duration: 1000, fill: 'both' });
    const animation = new Animation(effect, null);
    return (time) => {
      animation.currentTime = time * 1000;
      return effect.getComputedTiming().progress ?? 1;
    };
  } catch {
    return undefined;
  }
}

/** The curve with a Qt name, such as `OutBounce`, or given as a CSS easing. */
export function easingNamed(name: string): Easing | undefined {
  return qtEasing(name) ?? cssEasing(name);
}
