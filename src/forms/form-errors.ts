import { quote } from '../core/warn.js';
import type { FormControl } from './form-control.js';
import { controlsOf } from './implicit-submission.js';
import { clearReport, report } from './reported-error.js';

/** A message, or several, for each name of a control. */
export type FormErrors = Readonly<Record<string, string | readonly string[] | null | undefined>>;

/** One of ours, or a native control. */
type Control = HTMLElement &
  Pick<FormControl, 'name' | 'validity' | 'validationMessage' | 'willValidate' | 'reportValidity'>;

function isField(control: Element): control is FormControl {
  return 'reportedError' in control;
}

function controlsIn(form: HTMLFormElement, caller: string): Control[] {
  if ((form as Element | null)?.localName === 'form') return controlsOf(form) as Control[];
  throw new TypeError(`${caller}() needs a <form>, not ${quote(form)}.`);
}

/** Radio buttons, or check boxes, that share a name show one message, below them all. */
function fieldFor(controls: readonly Control[]): FormControl | undefined {
  const fields = controls.map((control) =>
    control.slot === 'input' ? (control.parentElement ?? control) : control,
  );
  const last = fields.findLast(isField);
  return last?.localName === 'u-radio' ? (last.closest('u-radio-group') ?? last) : last;
}

function reveal(control: Control): void {
  control.focus({ preventScroll: true });
  // Focusing would scroll only the control into view, and not its label and its message.
  control.scrollIntoView({ block: 'nearest' });
}

/**
 * Shows what is wrong with each field of a form below that field, and focuses the first. Says
 * whether the form is valid. A message goes when its field is edited.
 */
export function showValidity(form: HTMLFormElement): boolean {
  const controls = controlsIn(form, 'showValidity');
  const invalid = controls.filter((control) => control.willValidate && !control.validity.valid);
  for (const field of controls.filter(isField)) clearReport(field, 'check');

  for (const control of invalid) {
    const isInSet = control.localName === 'u-radio' && control.name;
    const set = isInSet ? invalid.filter(({ name }) => name === control.name) : [control];
    const field = fieldFor(set);
    if (field) report(field, { origin: 'check', message: control.validationMessage, about: set });
  }

  const [first] = invalid;
  // A native control has no place for a message but the browser's bubble.
  if (first && !fieldFor([first])) first.reportValidity();
  else if (first) reveal(first);
  return !first;
}

/**
 * Shows a server's messages below the fields with those names, in place of any from before, and
 * focuses the first. Gives the messages for which the form has no field, for you to show.
 */
export function setFormErrors(
  form: HTMLFormElement,
  errors: FormErrors | null = {},
): Record<string, string> {
  const controls = controlsIn(form, 'setFormErrors');
  for (const field of controls.filter(isField)) clearReport(field, 'server');

  const shown = new Set<Control>();
  const unshown: [string, string][] = [];
  for (const [name, given] of Object.entries(errors ?? {})) {
    const message = [given ?? []].flat().join(' ');
    if (!message) continue;
    const named = controls.filter((control) => name && control.name === name);
    const field = fieldFor(named);
    if (field) report(field, { origin: 'server', message, about: named });
    else unshown.push([name, message]);
    if (field) for (const control of named) shown.add(control);
  }

  const first = controls.find((control) => shown.has(control) && !control.matches(':disabled'));
  if (first) reveal(first);
  return Object.fromEntries(unshown);
}
