/** Animation lengths in milliseconds. */
export const durations = { snap: 100, fast: 165, brisk: 333, slow: 500, sleepy: 1000 } as const;
export type DurationName = keyof typeof durations;

/** Out-quad, as the control points of a cubic Bézier curve. */
export const easing = [0.333, 0.667, 0.667, 1] as const;

export const cssEasing = `cubic-bezier(${easing.join()})`;
