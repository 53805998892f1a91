import { afterListeners } from '../core/default-action.js';

type SubmitButton = HTMLElement & { type: string };

/** Enter activates these inputs instead of submitting their form. */
const inputsWithOwnEnter = ['button', 'color', 'file', 'image', 'reset', 'submit'];

/** The form's first submit button, native or ours. */
function defaultButton(form: HTMLFormElement): SubmitButton | undefined {
  // A control named "elements" would hide the form's own property.
  const controls = Reflect.get(HTMLFormElement.prototype, 'elements', form);
  return ([...controls] as SubmitButton[]).find(({ type }) => type === 'submit');
}

function submitOnEnter(event: Event): void {
  const field = event.target as HTMLInputElement;
  if ((event as KeyboardEvent).key !== 'Enter' || field.localName !== 'input') return;
  if (!field.form || inputsWithOwnEnter.includes(field.type)) return;
  const button = defaultButton(field.form);
  if (!button?.localName.startsWith('u-')) return;

  afterListeners(event, () => {
    if (event.defaultPrevented) return;
    event.preventDefault();
    button.click();
  });
}

/**
 * Makes Enter in a native field click our submit button, which browsers do only for native ones.
 * They do it on `keypress`, which neither an IME's Enter nor a cancelled `keydown` leads to.
 */
export function enableImplicitSubmission(button: Element): void {
  button.getRootNode().addEventListener('keypress', submitOnEnter, { capture: true });
}
