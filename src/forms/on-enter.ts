import { afterListeners } from '../dom/default-action.js';
import type { FormElement } from './form-element.js';
import { submitImplicitly } from './implicit-submission.js';

/** Safari ends a composition before the Enter that ended it, and marks that key with this code. */
const imeKeyCode = 229;

export function isImeKey(event: KeyboardEvent): boolean {
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- nothing else tells in Safari
  return event.isComposing || event.keyCode === imeKeyCode;
}

/** Calls back for Enter in a host's control, unless an IME uses it or a listener cancels it. */
export function onEnter(
  host: HTMLElement,
  control: () => Element | null,
  action: () => void,
): void {
  let wasIme = false;
  host.addEventListener('keydown', (event) => (wasIme = isImeKey(event)), true);
  const onKeyPress = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' || wasIme || event.composedPath()[0] !== control()) return;
    afterListeners(event, () => {
      if (!event.defaultPrevented) action();
    });
  };
  host.addEventListener('keypress', onKeyPress, true);
}

export function submitOnEnter(host: FormElement, control: () => Element | null): void {
  onEnter(host, control, () => submitImplicitly(host.form));
}
