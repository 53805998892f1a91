// Has a form count its custom controls: in `elements`, in its validity and in its data.
import { asList, setGlobal, wrapGetter, wrapMethod } from '../patch.js';
import { inTreeOrder } from '../pseudo-classes.js';
import { formOf, internalsOf, isCustomControl, isDisabled } from './internals.js';

type Entry = [string, FormDataEntryValue];

export function customControlsOf(form: HTMLFormElement): Element[] {
  const root = form.getRootNode() as Document;
  const candidates = new Set([...form.querySelectorAll('*'), ...root.querySelectorAll('[form]')]);
  // In happy-dom, one form is both an object and a proxy of it. They share their attributes.
  const isOwned = (control: Element): boolean => formOf(control)?.attributes === form.attributes;
  return [...candidates].filter(isCustomControl).filter(isOwned);
}

/** Checks every one, so that each that is wrong fires `invalid`. */
export function checkCustomControls(form: HTMLFormElement): boolean {
  const results = customControlsOf(form).map((each) => internalsOf.get(each)?.checkValidity());
  return !results.includes(false);
}

/** Several controls with one name, as a `RadioNodeList` gives them. */
function groupOf(controls: Element[]): Element[] {
  const radios = (controls as HTMLInputElement[]).filter(
    ({ type, localName }) => type === 'radio' || localName === 'u-radio',
  );
  return Object.defineProperty(asList(controls), 'value', {
    get: (): string => radios.find(({ checked }) => checked)?.value ?? '',
    set: (value: string): void => {
      const chosen = radios.find((radio) => radio.value === value);
      if (chosen) chosen.checked = true;
    },
  });
}

function collectionOf(controls: Element[]): Element[] {
  const namedItem = (name: string): Element | Element[] | null => {
    const named = controls.filter((each) => each.id === name || each.getAttribute('name') === name);
    return named.length > 1 ? groupOf(named) : (named[0] ?? null);
  };
  const list = Object.defineProperty(asList([...controls]), 'namedItem', { value: namedItem });
  for (const name of controls.flatMap((each) => [each.id, each.getAttribute('name')])) {
    if (!name || name === 'length' || Object.hasOwn(list, name) || /^\d+$/.test(name)) continue;
    Object.defineProperty(list, name, { value: namedItem(name) });
  }
  return list;
}

/** How many entries a native control has given, which says where among them ours belong. */
function entryCount(control: Element, submitter: unknown): number {
  const { type, checked, files } = control as HTMLInputElement;
  if (isDisabled(control) || (type === 'checkbox' || type === 'radio' ? !checked : false)) return 0;
  if (['submit', 'reset', 'button'].includes(type)) return Number(control === submitter);
  if (control instanceof HTMLSelectElement) return control.selectedOptions.length;
  return type === 'file' ? files?.length || 1 : 1;
}

function entriesOf(form: HTMLFormElement, native: Entry[], submitter: unknown): Entry[] {
  const entries: Entry[] = [];
  for (const control of Reflect.get(HTMLFormElement.prototype, 'elements', form)) {
    if (isCustomControl(control)) entries.push(...(internalsOf.get(control)?.entries ?? []));
    else if (native[0]?.[0] === control.getAttribute('name')) {
      entries.push(...native.splice(0, entryCount(control, submitter)));
    }
  }
  return [...entries, ...native];
}

function wrapFormData(): void {
  type Args = ConstructorParameters<typeof FormData>;
  // Unlike a subclass, a proxy leaves `instanceof` true of every form's data.
  const construct = (Original: typeof FormData, args: Args, target: typeof FormData): FormData => {
    const [form, submitter] = args;
    const native = Reflect.construct(Original, args, target);
    if (!form || customControlsOf(form).length === 0) return native;
    const data = Reflect.construct(Original, [], target);
    for (const [name, value] of entriesOf(form, [...native], submitter)) data.append(name, value);
    return data;
  };
  setGlobal('FormData', new Proxy(FormData, { construct }));
}

export function fillInFormMembers(): void {
  wrapGetter(HTMLFormElement.prototype, 'elements', (form, native) => {
    const custom = customControlsOf(form);
    return custom.length > 0 ? collectionOf([...native, ...custom].sort(inTreeOrder)) : native;
  });

  // One of these may call the other, and a control must hear of a check only once.
  let isChecking = false;
  for (const name of ['checkValidity', 'reportValidity']) {
    wrapMethod(HTMLFormElement.prototype, name, (form, original: () => boolean) => {
      if (isChecking) return original();
      isChecking = true;
      try {
        return [original(), checkCustomControls(form)].every(Boolean);
      } finally {
        isChecking = false;
      }
    });
  }
  wrapFormData();
}
