export function clamp(value: number, minimum: number, maximum: number): number {
  return Math.max(minimum, Math.min(maximum, value));
}

/** How far along a range a value is, from 0 to 1. An empty range gives 0. */
export function shareOf(value: number, minimum: number, maximum: number): number {
  return maximum > minimum ? clamp((value - minimum) / (maximum - minimum), 0, 1) : 0;
}
