/** Pieces of work by name. They run in order, and each is timed alone. */
export type Steps = Record<string, () => unknown>;

/** Sets up work of a size in an empty form, which is not timed, and gives its steps. */
export interface Scenario {
  (form: HTMLFormElement, count: number): Steps;
  /** The smaller of the two counts, if it is not to be found by trial. */
  readonly size?: number;
}

export function atSize(size: number, scenario: Scenario): Scenario {
  return Object.assign(scenario, { size });
}

export function times<Value>(count: number, make: (index: number) => Value): Value[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

/** Markup as elements that are not upgraded until they are attached. */
export function parse(markup: string): DocumentFragment {
  return Object.assign(document.createElement('template'), { innerHTML: markup }).content;
}

/** Mounts markup in a fieldset, does what a form can do to it if it has controls, and removes it. */
export function lifeOf(
  form: HTMLFormElement,
  markup: string,
  isControl: boolean,
  onMount?: () => unknown,
): Steps & { remove: () => void } {
  const fieldset = form.appendChild(document.createElement('fieldset'));
  fieldset.style.cssText = 'position: relative; height: 500px; min-width: 0';
  const mount = (): void => {
    fieldset.innerHTML = markup;
    onMount?.();
  };
  const remove = (): void => fieldset.replaceChildren();
  if (!isControl) return { mount, remove };
  return {
    mount,
    reset: () => form.reset(),
    disable: () => (fieldset.disabled = true),
    'remove disabled': remove,
    'mount disabled': mount,
    enable: () => (fieldset.disabled = false),
    remove,
  };
}
