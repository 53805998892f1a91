// Tells custom controls what happens to their forms and fieldsets.
import { afterListeners } from '../../dom/default-action.js';
import { wrapMethod } from '../patch.js';
import { checkCustomControls, customControlsOf } from './form-members.js';
import { formOf, isCustomControl, isDisabled } from './internals.js';

interface CustomControl extends Element {
  formAssociatedCallback?(form: HTMLFormElement | null): void;
  formDisabledCallback?(isDisabled: boolean): void;
  formResetCallback?(): void;
}

const lastTold = new WeakMap<Element, { form: HTMLFormElement | null; disabled: boolean }>();
const watchedRoots = new WeakSet<Node>();

function tellOfChanges(control: CustomControl): void {
  const before = lastTold.get(control) ?? { form: null, disabled: false };
  const now = { form: formOf(control), disabled: isDisabled(control) };
  lastTold.set(control, now);
  if (now.form !== before.form) control.formAssociatedCallback?.(now.form);
  if (now.disabled !== before.disabled) control.formDisabledCallback?.(now.disabled);
}

function onMutations(records: MutationRecord[]): void {
  for (const target of records.map((record) => record.target as Element)) {
    [target, ...target.querySelectorAll('*')].filter(isCustomControl).forEach(tellOfChanges);
  }
}

function onReset(event: Event): void {
  const form = event.target;
  if (!(form instanceof HTMLFormElement)) return;
  afterListeners(event, () => {
    if (event.defaultPrevented) return;
    for (const control of customControlsOf(form) as CustomControl[]) control.formResetCallback?.();
  });
}

/** jsdom checks a form by ways of its own before this event, which then is trusted. */
function onSubmit(event: Event): void {
  const { target: form, submitter, isTrusted } = event as SubmitEvent;
  if (!isTrusted || !(form instanceof HTMLFormElement)) return;
  const skipsCheck = form.hasAttribute('novalidate') || submitter?.hasAttribute('formnovalidate');
  if (skipsCheck || checkCustomControls(form)) return;
  event.preventDefault();
  event.stopImmediatePropagation();
}

function watch(root: Node): void {
  if (watchedRoots.has(root)) return;
  watchedRoots.add(root);
  root.addEventListener('reset', onReset, true);
  root.addEventListener('submit', onSubmit, true);
  const options = { subtree: true, attributes: true, attributeFilter: ['disabled', 'form'] };
  new MutationObserver(onMutations).observe(root, options);
}

export function fillInFormCallbacks(): void {
  type Define = CustomElementRegistry['define'];
  wrapMethod(customElements, 'define', (_, original: Define, name, type, options) => {
    if ((type as { formAssociated?: boolean }).formAssociated) {
      for (const callback of ['connectedCallback', 'disconnectedCallback']) {
        wrapMethod(type.prototype as Element, callback, (control, own: () => void) => {
          own();
          if (control.isConnected) watch(control.getRootNode());
          tellOfChanges(control);
        });
      }
    }
    original(name, type, options);
  });
}
