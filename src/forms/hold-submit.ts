/** Gives a way to submit again as an event did. */
function repeaterOf(form: HTMLFormElement, event: SubmitEvent): () => void {
  const submitter = event.submitter as HTMLButtonElement | null;
  // A `<u-button>` submits through a stand-in, which is gone by then and must be put back.
  const ours = submitter?.matches('u-button + [hidden]') ? submitter.previousElementSibling : null;
  return () => {
    const standIn = submitter?.isConnected ? null : submitter;
    if (standIn) ours?.after(standIn);
    HTMLFormElement.prototype.requestSubmit.call(form, submitter?.form === form ? submitter : null);
    if (ours) standIn?.remove();
  };
}

/**
 * Puts off a form's submission while a control's value is still to come. Call the result once it has
 * come, which repeats the last submission that was put off.
 */
export function holdSubmit(form: HTMLFormElement, isValueAwaited: () => boolean): () => void {
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  let repeat: (() => void) | undefined;
  const onSubmit = (event: SubmitEvent): void => {
    repeat = isValueAwaited() ? repeaterOf(form, event) : undefined;
    if (!repeat) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  form.addEventListener('submit', onSubmit, options);
  form.addEventListener('reset', () => (repeat = undefined), options);
  return () => {
    listening.abort();
    if (form.isConnected) repeat?.();
  };
}
