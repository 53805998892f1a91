const submitterAttributes = [
  'name',
  'value',
  'form',
  'formaction',
  'formenctype',
  'formmethod',
  'formnovalidate',
  'formtarget',
];

export type SubmitButton = HTMLElement & { type: string; disabled: boolean };

/** Only a native button can submit a form, so an unseen one stands beside ours for the moment. */
export function addStandIn(button: SubmitButton): HTMLButtonElement {
  const standIn = button.ownerDocument.createElement('button');
  standIn.hidden = true;
  standIn.disabled = button.disabled;
  for (const name of submitterAttributes) {
    const value = button.getAttribute(name);
    if (value !== null) standIn.setAttribute(name, value);
  }
  button.after(standIn);
  return standIn;
}

export function submitForm(form: HTMLFormElement, button: SubmitButton): void {
  const standIn = addStandIn(button);
  // Pages guard against a second submission with `event.submitter.disabled = true`.
  Object.defineProperty(standIn, 'disabled', {
    get: (): boolean => button.disabled,
    set: (disabled: unknown): void => {
      button.disabled = Boolean(disabled);
    },
  });
  try {
    HTMLFormElement.prototype.requestSubmit.call(form, standIn);
  } finally {
    standIn.remove();
  }
}

export function resetForm(form: HTMLFormElement): void {
  // A control named "reset" would hide the form's own method.
  HTMLFormElement.prototype.reset.call(form);
}
