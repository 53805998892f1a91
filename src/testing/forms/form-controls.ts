import { afterListeners } from '../../dom/default-action.js';
import { wrapGetter, wrapMethod } from '../patch.js';
import { addPseudoClass } from '../pseudo-classes.js';
import { fillInFormCallbacks } from './form-callbacks.js';
import { fillInFormMembers } from './form-members.js';
import { Internals, internalsOf, isCustomControl, isDisabled } from './internals.js';

const canBeDisabled = ['button', 'fieldset', 'input', 'optgroup', 'option', 'select', 'textarea'];

function hasFormInternals(): boolean {
  return typeof ElementInternals !== 'undefined' && 'setFormValue' in ElementInternals.prototype;
}

/** In happy-dom, `for…in` does not find the flags of a validity. */
function listValidityFlags(): void {
  const type = Object.getPrototypeOf(document.createElement('input').validity) as object;
  for (const [name, member] of Object.entries(Object.getOwnPropertyDescriptors(type))) {
    if (member.get) Object.defineProperty(type, name, { enumerable: true });
  }
}

function labelledControl(label: HTMLLabelElement): Element | null {
  const root = label.getRootNode() as Partial<Document>;
  const candidates = label.hasAttribute('for')
    ? [root.getElementById?.(label.htmlFor)]
    : [...label.querySelectorAll('*')];
  return candidates.find((each) => each && isCustomControl(each)) ?? null;
}

/**
 * Testing Library cancels a click on a label, and hides that behind its own `defaultPrevented`. It
 * then clicks the control itself, but only one that it knows to take the focus.
 */
function passOnLabelClick(event: Event): void {
  if (!Object.hasOwn(event, 'defaultPrevented')) return;
  const target = event.target as Element;
  const control = target.closest('label')?.control;
  if (!control || !isCustomControl(control) || control.contains(target)) return;
  afterListeners(event, () => {
    if (event.defaultPrevented || isDisabled(control) || control.hasAttribute('tabindex')) return;
    control.focus();
    control.click();
  });
}

/** Lets custom elements take part in forms. */
export function fillInFormControls(): void {
  if (hasFormInternals()) return;
  wrapMethod(HTMLElement.prototype, 'attachInternals', (host) => new Internals(host));
  wrapGetter(HTMLLabelElement.prototype, 'control', (label, own) => own ?? labelledControl(label));
  document.addEventListener('click', passOnLabelClick, true);
  listValidityFlags();
  fillInFormMembers();
  fillInFormCallbacks();

  addPseudoClass('state', (element, name) => !!internalsOf.get(element)?.states.has(name));
  addPseudoClass('disabled', (element) => {
    const isControl = canBeDisabled.includes(element.localName) || isCustomControl(element);
    return isControl && isDisabled(element);
  });
  addPseudoClass('defined', ({ localName, constructor }) => {
    return !localName.includes('-') || customElements.get(localName) === constructor;
  });
}
