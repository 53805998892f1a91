/** The numbers of a stored array, or none if it is anything else. */
export function numbersIn(stored: unknown): number[] {
  return Array.isArray(stored) && stored.every(Number.isFinite) ? (stored as number[]) : [];
}
