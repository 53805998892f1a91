let query: MediaQueryList | undefined;

/** Whether the user asks for less motion. */
export function reducesMotion(): boolean {
  return (query ??= matchMedia('(prefers-reduced-motion)')).matches;
}
