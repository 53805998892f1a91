import { addLiveRegion } from '../../a11y/live-region.js';
import { tabStops } from '../../a11y/tab-stops.js';
import { flatText } from '../../dom/flat-tree.js';
import { setLengths } from '../../dom/measure.js';
import { isBehindModal, topModal } from '../../overlay/stack.js';
import { setTopLayerMode } from '../../overlay/top-layer.js';

/** In milliseconds. A screen reader notices changes only to a region that it already knows. */
const announceDelay = 100;

function placeAt(element: HTMLElement, { left, top, width, height }: DOMRect): void {
  setLengths(element, { left, top, width, height });
}

const transparent = 'position:fixed;inset:auto;margin:0;padding:0;border:0;background:none';

/** A transparent box over an inert panel, with a button over each real one that passes clicks on. */
class ProxyButtons {
  readonly element: HTMLElement;

  readonly #panel: HTMLElement;
  #buttons = new Map<HTMLElement, HTMLElement>();
  #cameFrom?: HTMLElement;

  constructor(panel: HTMLElement) {
    this.#panel = panel;
    const element = (this.element = panel.ownerDocument.createElement('div'));
    element.popover = 'manual';
    element.style.cssText = `${transparent};overflow:visible;pointer-events:auto`;
    // As for any toast, a press leaves the focus where it is.
    element.addEventListener('mousedown', (event) => event.preventDefault());
    // The dialog could take a click for one on its backdrop.
    element.addEventListener('click', (event) => event.stopPropagation());
    element.addEventListener('focusin', ({ relatedTarget }) => {
      if (!element.contains(relatedTarget as Node)) this.#cameFrom = relatedTarget as HTMLElement;
    });
  }

  update(): void {
    const real = tabStops(this.#panel).filter((stop) => stop.matches('a, button:enabled'));
    const before = this.#buttons;
    this.#buttons = new Map(real.map((each) => [each, before.get(each) ?? this.#add(each)]));
    for (const [button, proxy] of before) if (!this.#buttons.has(button)) proxy.remove();

    placeAt(this.element, this.#panel.getBoundingClientRect());
    for (const [button, proxy] of this.#buttons) {
      placeAt(proxy, button.getBoundingClientRect());
      proxy.ariaLabel = button.ariaLabel ?? flatText(button).trim();
      proxy.style.outlineColor = getComputedStyle(button).color;
    }
  }

  remove(): void {
    if (this.element.matches(':focus-within')) this.#cameFrom?.focus({ preventScroll: true });
    this.element.remove();
  }

  #add(button: HTMLElement): HTMLElement {
    const proxy = this.element.ownerDocument.createElement('button');
    proxy.type = 'button';
    proxy.style.cssText = `${transparent};box-shadow:none;cursor:pointer`;
    proxy.addEventListener('click', () => button.click());
    return this.element.appendChild(proxy);
  }
}

/**
 * Everything outside a modal dialog is inert, and hidden from screen readers. For a toast there, this
 * keeps a live region and proxies for its buttons inside the topmost dialog, until the signal.
 */
export class ModalProxy {
  readonly #toast: Element;
  readonly #panel: HTMLElement;
  readonly #signal: AbortSignal;
  #inside?: { modal: Element; region: HTMLElement; buttons: ProxyButtons };

  constructor(toast: Element, panel: HTMLElement, signal: AbortSignal) {
    this.#toast = toast;
    this.#panel = panel;
    this.#signal = signal;
    // A modal dialog moves the focus as it opens and closes. Wait a frame, until it has finished.
    const updateSoon = (): void => void requestAnimationFrame(() => this.update());
    for (const type of ['focusin', 'focusout']) {
      toast.ownerDocument.addEventListener(type, updateSoon, { signal, capture: true });
    }
    signal.addEventListener('abort', () => this.#leave());
  }

  /** Whether the mouse or the focus is on the proxies. */
  get isInUse(): boolean {
    return !!this.#inside?.buttons.element.matches(':hover, :focus-within');
  }

  /** Call this whenever the toast has changed or moved. */
  update(): void {
    if (this.#signal.aborted) return;
    const toast = this.#toast;
    const modal = isBehindModal(toast) ? topModal(toast.ownerDocument) : undefined;
    if (modal !== this.#inside?.modal) {
      this.#leave();
      if (modal) this.#enter(modal);
    }
    this.#inside?.buttons.update();
  }

  announce(words: string): void {
    this.update();
    const region = this.#inside?.region;
    if (region) setTimeout(() => (region.textContent = words), announceDelay);
  }

  #enter(modal: Element): void {
    const region = addLiveRegion(modal);
    // A dialog that opened later lies over the toast.
    const surface = this.#panel.parentElement as HTMLElement;
    setTopLayerMode(surface, 'none');
    setTopLayerMode(surface, 'popover');

    const buttons = new ProxyButtons(this.#panel);
    const lastGuard = modal.querySelector(':scope > [data-tab-guard] ~ [data-tab-guard]');
    modal.insertBefore(buttons.element, lastGuard);
    setTopLayerMode(buttons.element, 'popover');
    this.#inside = { modal, region, buttons };
  }

  #leave(): void {
    this.#inside?.region.remove();
    this.#inside?.buttons.remove();
    this.#inside = undefined;
  }
}
