import { fillIn, fillInGlobals, wrapMethod } from './patch.js';
import { addPseudoClass } from './pseudo-classes.js';

const openPopovers = new WeakSet<Element>();
const modals = new WeakSet<Element>();

function setPopover(element: HTMLElement, isOpen: boolean): void {
  if (openPopovers.has(element) === isOpen) return;
  const [oldState, newState] = isOpen ? ['closed', 'open'] : ['open', 'closed'];
  const fire = (type: string, cancelable: boolean): boolean =>
    element.dispatchEvent(new ToggleEvent(type, { cancelable, oldState, newState }));
  if (!fire('beforetoggle', isOpen)) return;
  openPopovers[isOpen ? 'add' : 'delete'](element);
  setTimeout(() => fire('toggle', false));
}

function fillInToggleEvent(): void {
  class ToggleEvent extends Event {
    readonly oldState: string;
    readonly newState: string;

    constructor(type: string, init: ToggleEventInit = {}) {
      super(type, init);
      this.oldState = init.oldState ?? '';
      this.newState = init.newState ?? '';
    }
  }
  fillInGlobals({ ToggleEvent });
}

function fillInDialog(): void {
  fillIn(HTMLDialogElement.prototype, {
    returnValue: '',
    show(): void {
      this.open = true;
    },
    showModal(): void {
      this.open = true;
    },
    close(result?: string): void {
      if (!this.open) return;
      this.open = false;
      if (result !== undefined) this.returnValue = result;
      const event = new Event('close');
      setTimeout(() => this.dispatchEvent(event));
    },
  });
  wrapMethod(HTMLDialogElement.prototype, 'showModal', (dialog, original: () => void) => {
    original();
    modals.add(dialog);
  });
  type Close = (result?: string) => void;
  wrapMethod(HTMLDialogElement.prototype, 'close', (dialog, original: Close, result) => {
    modals.delete(dialog);
    original(result);
  });
  addPseudoClass(
    'modal',
    (element) => modals.has(element) && element.isConnected && element.hasAttribute('open'),
  );
}

/** Popovers and modal dialogs, which keep their state here and cover nothing. */
export function fillInTopLayer(): void {
  if ('showPopover' in HTMLElement.prototype) return;
  fillIn(HTMLElement.prototype as HTMLElement, {
    showPopover(): void {
      setPopover(this, true);
    },
    hidePopover(): void {
      setPopover(this, false);
    },
    togglePopover(force?: boolean): boolean {
      setPopover(this, force ?? !openPopovers.has(this));
      return openPopovers.has(this);
    },
  });
  addPseudoClass('popover-open', (element) => element.isConnected && openPopovers.has(element));
  fillInToggleEvent();
  fillInDialog();
}
