type Detail<Type extends keyof HTMLElementEventMap> =
  HTMLElementEventMap[Type] extends CustomEvent<infer Data> ? Data : never;

/** Fires one of the library's events. Gives false if a listener cancelled it. */
export function emit<Type extends keyof HTMLElementEventMap>(
  element: Element,
  type: Type,
  detail: Detail<Type>,
  options?: EventInit,
): boolean {
  return element.dispatchEvent(new CustomEvent(type, { ...options, detail }));
}
