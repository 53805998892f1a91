import { isBehindModal, topModal } from '../../overlay/stack.js';
import { setTopLayerMode } from '../../overlay/top-layer.js';
import { StandIns } from './stand-ins.js';
import type { Toast } from './toast.js';

/** In milliseconds. A screen reader notices changes only to a region that it already knows. */
const noticeTime = 100;

/**
 * All that lies outside a modal dialog is silent and inert. For an open toast there, this keeps a
 * live region and stand-ins for its buttons inside whichever dialog is on top, until the signal.
 */
export class OverModal {
  readonly #toast: Toast;
  readonly #panel: HTMLElement;
  readonly #signal: AbortSignal;
  #inside?: { modal: Element; region: HTMLElement; standIns: StandIns };

  constructor(toast: Toast, panel: HTMLElement, signal: AbortSignal) {
    this.#toast = toast;
    this.#panel = panel;
    this.#signal = signal;
    // A modal dialog moves the focus as it opens and closes, and must have placed it first.
    const followSoon = (): void => void requestAnimationFrame(() => this.follow());
    for (const type of ['focusin', 'focusout']) {
      toast.ownerDocument.addEventListener(type, followSoon, { signal, capture: true });
    }
    signal.addEventListener('abort', () => this.#leave());
  }

  /** Whether the mouse or the focus is on the stand-ins. */
  get isInUse(): boolean {
    return !!this.#inside?.standIns.element.matches(':hover, :focus-within');
  }

  /** Call this whenever the toast has changed or moved. */
  follow(): void {
    if (this.#signal.aborted) return;
    const toast = this.#toast;
    const modal = isBehindModal(toast) ? topModal(toast.ownerDocument) : undefined;
    if (modal !== this.#inside?.modal) {
      this.#leave();
      if (modal) this.#enter(modal);
    }
    this.#inside?.standIns.update();
  }

  announce(words: string): void {
    this.follow();
    const region = this.#inside?.region;
    if (region) setTimeout(() => (region.textContent = words), noticeTime);
  }

  #enter(modal: Element): void {
    const region = modal.ownerDocument.createElement('div');
    region.role = 'status';
    region.style.cssText = 'position:absolute;width:1px;height:1px;overflow:clip;opacity:0';
    modal.prepend(region);
    // A dialog that opened later lies over the toast.
    const surface = this.#panel.parentElement as HTMLElement;
    setTopLayerMode(surface, 'none');
    setTopLayerMode(surface, 'popover');

    const standIns = new StandIns(this.#panel);
    const lastGuard = modal.querySelector(':scope > [data-tab-guard] ~ [data-tab-guard]');
    modal.insertBefore(standIns.element, lastGuard);
    setTopLayerMode(standIns.element, 'popover');
    this.#inside = { modal, region, standIns };
  }

  #leave(): void {
    this.#inside?.region.remove();
    this.#inside?.standIns.remove();
    this.#inside = undefined;
  }
}
