/** State that every copy of the library on a page has in common, since they share its elements. */
export function sharedState<State>(name: string, initial: State): State {
  const globals = globalThis as Record<symbol, State | undefined>;
  return (globals[Symbol.for(`suru-elements.${name}`)] ??= initial);
}
