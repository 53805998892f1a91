import { addStandIn, type SubmitButton } from './submit-form.js';

export function controlsOf(form: HTMLFormElement): Element[] {
  // A control named "elements" would hide the form's own property.
  return [...Reflect.get(HTMLFormElement.prototype, 'elements', form)];
}

/** The form's first submit button, native or ours. */
function defaultButton(form: HTMLFormElement): SubmitButton | undefined {
  return (controlsOf(form) as SubmitButton[]).find(({ type }) => type === 'submit');
}

/** Gives the browser a native button to click, and so leaves it to decide whether Enter submits. */
function prepareForEnter(event: Event): void {
  const field = event.target as HTMLInputElement;
  if ((event as KeyboardEvent).key !== 'Enter' || !field.matches('input, select')) return;
  const button = field.form && defaultButton(field.form);
  if (!button?.localName.startsWith('u-')) return;

  const standIn = addStandIn(button);
  const view = button.ownerDocument.defaultView;
  const finish = (): void => {
    standIn.remove();
    view?.removeEventListener('click', forward, true);
  };
  const forward = (click: Event): void => {
    if (!click.composedPath().includes(standIn)) return;
    click.preventDefault();
    click.stopImmediatePropagation();
    finish();
    button.click();
  };
  view?.addEventListener('click', forward, true);
  // A closed shadow root hides the stand-in from the window.
  standIn.addEventListener('click', forward);
  setTimeout(finish);
}

/**
 * Makes Enter in a native field click our submit button, which browsers do only for native ones.
 * They do it on `keypress`, which neither an IME's Enter nor a cancelled `keydown` leads to.
 */
export function enableImplicitSubmission(button: Element): void {
  button.getRootNode().addEventListener('keypress', prepareForEnter, true);
}

const oneLineFields =
  'u-text-field:not(:has(> input)),u-number-field,u-date-field,u-color-field,' +
  'input:not([type=button],[type=checkbox],[type=color],[type=file],' +
  '[type=hidden],[type=image],[type=radio],[type=range],[type=reset],[type=submit])';

/** Does what Enter in a native field does: clicks the default button, or submits a form of one field. */
export function submitImplicitly(form: HTMLFormElement | null): void {
  if (!form) return;
  const button = defaultButton(form);
  if (button) button.click();
  else if (controlsOf(form).filter((control) => control.matches(oneLineFields)).length <= 1) {
    HTMLFormElement.prototype.requestSubmit.call(form);
  }
}
