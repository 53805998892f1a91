import { focusedElement, focusFirst } from '../a11y/tab-stops.js';
import { encloses, isElement } from '../dom/flat-tree.js';
import { wrapMethod } from './patch.js';
import { addPseudoClass } from './pseudo-classes.js';

const focusable = 'input,textarea,select,button,a[href],[tabindex],[contenteditable]';

const delegatingRoots = new WeakMap<Element, ShadowRoot>();

function delegatesFocus(): boolean {
  const host = document.createElement('div');
  return host.attachShadow({ mode: 'open', delegatesFocus: true }).delegatesFocus;
}

function hasFocus(element: Element): boolean {
  const { activeElement } = element.getRootNode() as Partial<DocumentOrShadowRoot>;
  return activeElement === element && element !== element.ownerDocument.body;
}

function takesFocus(element: HTMLElement): boolean {
  return !element.hidden && (delegatingRoots.has(element) || element.matches(focusable));
}

/** Testing Library looks for something to focus only in the tree that it presses on. */
function focusPressed(event: Event): void {
  if (focusedElement(document)) return;
  const pressed = event.composedPath().filter(isElement).find(takesFocus);
  if (pressed && (pressed.shadowRoot ?? pressed.getRootNode() !== document)) pressed.focus();
}

/** happy-dom throws if a shadow root is asked while the focus is in some other one. */
function mendActiveElement(): void {
  const original = Object.getOwnPropertyDescriptor(ShadowRoot.prototype, 'activeElement');
  Object.defineProperty(ShadowRoot.prototype, 'activeElement', {
    get(): unknown {
      try {
        return original?.get?.call(this);
      } catch {
        return null;
      }
    },
  });
}

/** Makes the focus follow shadow roots. */
export function fillInFocus(): void {
  if (delegatesFocus()) return;
  mendActiveElement();
  type Attach = (init: ShadowRootInit) => ShadowRoot;
  wrapMethod(Element.prototype, 'attachShadow', (host, original: Attach, init) => {
    const root = original(init);
    Object.defineProperty(root, 'delegatesFocus', { value: !!init.delegatesFocus });
    if (init.delegatesFocus) delegatingRoots.set(host, root);
    return root;
  });
  wrapMethod(HTMLElement.prototype, 'focus', (element, original: () => void) => {
    const root = delegatingRoots.get(element);
    if (!root) original();
    else if (!hasFocus(element))
      focusFirst([...root.querySelectorAll<HTMLElement>('*')].filter(takesFocus));
  });
  wrapMethod(HTMLElement.prototype, 'blur', (element, original: () => void) => {
    const inner = element.shadowRoot?.activeElement as HTMLElement | null | undefined;
    if (inner) inner.blur();
    else original();
  });
  document.addEventListener('mouseup', focusPressed, true);
  addPseudoClass('focus', hasFocus);
  addPseudoClass('focus-within', (element) =>
    encloses(element, focusedElement(element.ownerDocument)),
  );
}
