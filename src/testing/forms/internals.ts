import { asList } from '../patch.js';

type FormValue = string | File | FormData | null;

const flagNames = [
  'badInput',
  'customError',
  'patternMismatch',
  'rangeOverflow',
  'rangeUnderflow',
  'stepMismatch',
  'tooLong',
  'tooShort',
  'typeMismatch',
  'valueMissing',
] as const;

export const internalsOf = new WeakMap<Element, Internals>();

export function isCustomControl(element: Element): boolean {
  return !!(element.constructor as { formAssociated?: boolean }).formAssociated;
}

/** Disabled by its own attribute, or by a fieldset whose legend it is not in. */
export function isDisabled(control: Element): boolean {
  if (control.hasAttribute('disabled')) return true;
  for (let inner = control; inner.parentElement; inner = inner.parentElement) {
    const { localName, children } = inner.parentElement;
    if (localName !== 'fieldset' || !inner.parentElement.hasAttribute('disabled')) continue;
    if (inner !== [...children].find((child) => child.localName === 'legend')) return true;
  }
  return false;
}

export function formOf(control: Element): HTMLFormElement | null {
  const id = control.getAttribute('form');
  if (id === null || !control.isConnected) return control.closest('form');
  const named = (control.getRootNode() as Document).getElementById(id);
  return named?.localName === 'form' ? (named as HTMLFormElement) : null;
}

function validityOf(flags: ValidityStateFlags): ValidityState {
  return {
    ...Object.fromEntries(flagNames.map((name) => [name, !!flags[name]])),
    valid: !flagNames.some((name) => flags[name]),
  } as ValidityState;
}

/** `ElementInternals`, for forms and custom states. */
export class Internals {
  readonly states = new Set<string>();
  validity = validityOf({});
  validationMessage = '';

  readonly #host: HTMLElement;
  #value: FormValue = null;

  constructor(host: HTMLElement) {
    this.#host = host;
    internalsOf.set(host, this);
  }

  get shadowRoot(): ShadowRoot | null {
    return this.#host.shadowRoot;
  }

  get form(): HTMLFormElement | null {
    return formOf(this.#host);
  }

  get labels(): HTMLLabelElement[] {
    const labels = (this.#host.getRootNode() as Document).querySelectorAll('label');
    return asList([...labels].filter(({ control }) => control === this.#host));
  }

  get willValidate(): boolean {
    return !isDisabled(this.#host) && !this.#host.hasAttribute('readonly');
  }

  /** What its form submits for it. */
  get entries(): [string, FormDataEntryValue][] {
    const [name, value] = [this.#host.getAttribute('name'), this.#value];
    if (value === null || isDisabled(this.#host)) return [];
    if (value instanceof FormData) return [...value];
    return name ? [[name, value]] : [];
  }

  setFormValue(value: FormValue | undefined): void {
    this.#value = value ?? null;
  }

  setValidity(flags: ValidityStateFlags = {}, message = ''): void {
    this.validity = validityOf(flags);
    this.validationMessage = this.validity.valid ? '' : message;
  }

  checkValidity(): boolean {
    if (this.validity.valid || !this.willValidate) return true;
    this.#host.dispatchEvent(new Event('invalid', { cancelable: true }));
    return false;
  }

  reportValidity(): boolean {
    return this.checkValidity();
  }
}
