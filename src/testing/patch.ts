// The ways in which the platform is added to.

/** Defines each member that `target` lacks. */
export function fillIn<Target extends object>(
  target: Target,
  members: object & ThisType<Target>,
): void {
  for (const name of Reflect.ownKeys(members)) {
    const member = Object.getOwnPropertyDescriptor(members, name);
    if (member && !(name in target)) Object.defineProperty(target, name, member);
  }
}

/** A test runner may copy the window's members to the global object, so both get these. */
export function setGlobal(name: string, value: unknown): void {
  for (const target of [globalThis, document.defaultView]) {
    Object.defineProperty(target, name, { value, configurable: true, writable: true });
  }
}

export function fillInGlobals(members: Record<string, unknown>): void {
  for (const [name, value] of Object.entries(members)) {
    if (Reflect.get(globalThis, name) === undefined) setGlobal(name, value);
  }
}

/** The object in a chain of prototypes that has a member as its own. */
export function ownerOf(object: object, name: string): object {
  const parent = Object.getPrototypeOf(object) as object | null;
  return Object.hasOwn(object, name) || !parent ? object : ownerOf(parent, name);
}

/** Puts `replacement` in the place of a method. It is given the old one, bound, before the arguments. */
export function wrapMethod<Target extends object, Args extends unknown[], Result>(
  target: Target,
  name: string,
  replacement: (self: Target, original: (...args: Args) => Result, ...args: Args) => Result,
): void {
  const original = Reflect.get(target, name) as ((...args: Args) => Result) | undefined;
  function value(this: Target, ...args: Args): Result {
    return replacement(this, (...given) => original?.apply(this, given) as Result, ...args);
  }
  Object.defineProperty(target, name, { value, configurable: true, writable: true });
}

/** Has a getter's result pass through `adjust`. */
export function wrapGetter<Target extends object, Name extends keyof Target & string>(
  target: Target,
  name: Name,
  adjust: (self: Target, value: Target[Name]) => unknown,
): void {
  const original = Object.getOwnPropertyDescriptor(ownerOf(target, name), name);
  Object.defineProperty(target, name, {
    ...original,
    get(this: Target): unknown {
      return adjust(this, original?.get?.call(this) as Target[Name]);
    },
  });
}

/** An array that can stand for a `NodeList` or a `DOMRectList`. */
export function asList<Item>(items: Item[]): Item[] & { item(index: number): Item | null } {
  const item = (index: number): Item | null => items[index] ?? null;
  return Object.defineProperty(items, 'item', { value: item }) as Item[] & { item: typeof item };
}

export function doNothing(): void {
  // There is no layout or screen for this to act on.
}
