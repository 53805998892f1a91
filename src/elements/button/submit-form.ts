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

/**
 * Submits a form on behalf of a custom button. Only a native button can be a form's submitter, so
 * one stands in, inside ours, for as long as the submission takes.
 */
export function submitForm(form: HTMLFormElement, button: HTMLElement): void {
  const submitter = button.ownerDocument.createElement('button');
  submitter.hidden = true;
  for (const name of submitterAttributes) {
    const value = button.getAttribute(name);
    if (value !== null) submitter.setAttribute(name, value);
  }
  button.append(submitter);
  try {
    HTMLFormElement.prototype.requestSubmit.call(form, submitter);
  } finally {
    submitter.remove();
  }
}

export function resetForm(form: HTMLFormElement): void {
  // A control named "reset" would hide the form's own method.
  HTMLFormElement.prototype.reset.call(form);
}
