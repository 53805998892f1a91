import { afterListeners } from '../../dom/default-action.js';
import { sameItems } from '../../util/same-items.js';

/** The properties that the user changes. Whichever of them the application gives, it controls. */
const liveProperties = [
  'checked',
  'indeterminate',
  'value',
  'values',
  'text',
  'date',
  'files',
  'selectedIndex',
  'selectedItems',
] as const;

export type ControlProps = Partial<Record<(typeof liveProperties)[number] | 'onInput', unknown>>;

export interface Control extends HTMLElement, ControlProps {
  readonly form: HTMLFormElement | null;
  readonly type?: string;
  readonly validity: ValidityState;
  readonly inputMethodComposing?: boolean;
  readonly selectionEnd?: number;
  setSelectionRange?(start: number, end: number): void;
}

function isSame(shown: unknown, wanted: unknown): boolean {
  if (Array.isArray(shown) && Array.isArray(wanted)) return sameItems(shown, wanted);
  if (shown instanceof Date && wanted instanceof Date) return +shown === +wanted;
  // A number may be given for a text, and a text for a number.
  return String(shown) === String(wanted);
}

/** Whether a number's text only spells the state's number in another way, as `1.0` does on the way to `1.05`. */
export function spellsNumber({ type, value }: Control, wanted: unknown): boolean {
  return type === 'number' && value !== '' && Number(value) === wanted;
}

function restore(control: Control, props: ControlProps): void {
  for (const name of liveProperties) {
    const [shown, wanted, caret] = [control[name], props[name], control.selectionEnd];
    if (wanted === undefined || wanted === null || isSame(shown, wanted)) continue;
    if (name === 'value' && spellsNumber(control, wanted)) continue;
    control[name] = wanted;
    if (caret === undefined) continue;
    // The text after the caret is as it was before the edit.
    const before = Math.max(0, String(control[name]).length - (String(shown).length - caret));
    control.setSelectionRange?.(before, before);
  }
}

/**
 * React assigns a property only when its prop changes. So this puts the props back after a change by
 * the user that the application's state did not follow. Gives a function that stops it.
 */
export function keepControlled(control: Control, props: () => ControlProps): () => void {
  const listening = new AbortController();
  const { signal } = listening;
  // React renders what the listeners did in an earlier microtask.
  const restoreSoon = (isEarly?: () => boolean): void =>
    queueMicrotask(() => {
      if (!signal.aborted && !isEarly?.()) restore(control, props());
    });
  // With no `onInput`, the state follows `change`. Half a number or a word is not yet a value.
  const isUnfinished = (): boolean =>
    !props().onInput || !!control.inputMethodComposing || control.validity.badInput;
  const restoreDuringEdit = (event: Event): void =>
    afterListeners(event, () => restoreSoon(isUnfinished));

  const options = { capture: true, signal };
  const root = control.getRootNode();
  // A radio button is turned off by another's event.
  (control.localName === 'u-radio' ? root : control).addEventListener(
    'change',
    (event) => {
      if ((event.target as Element).localName === control.localName)
        afterListeners(event, restoreSoon);
    },
    options,
  );
  // A toggle's `change` always follows at once.
  if (!('checked' in control)) {
    control.addEventListener('input', restoreDuringEdit, options);
    control.addEventListener('compositionend', restoreDuringEdit, options);
  }
  root.addEventListener(
    'reset',
    ({ target }) => {
      if (target !== control.form) return;
      // The form resets only after its event, and after the microtasks too if the user asked for it.
      restoreSoon();
      requestAnimationFrame(() => restoreSoon());
    },
    options,
  );
  return () => listening.abort();
}
