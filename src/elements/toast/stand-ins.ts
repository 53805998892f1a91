import { tabStops } from '../../a11y/tab-stops.js';
import { flatText } from '../../dom/flat-tree.js';

function placeAt({ style }: HTMLElement, { x, y, width, height }: DOMRect): void {
  Object.assign(style, {
    left: `${x}px`,
    top: `${y}px`,
    width: `${width}px`,
    height: `${height}px`,
  });
}

const unseen = 'position:fixed;inset:auto;margin:0;padding:0;border:0;background:none';

/** A clear box that lies over an inert panel, with a button over each of its own that presses it. */
export class StandIns {
  readonly element: HTMLElement;

  readonly #panel: HTMLElement;
  #buttons = new Map<HTMLElement, HTMLElement>();
  #cameFrom?: HTMLElement;

  constructor(panel: HTMLElement) {
    this.#panel = panel;
    const element = (this.element = panel.ownerDocument.createElement('div'));
    element.popover = 'manual';
    element.style.cssText = `${unseen};overflow:visible;pointer-events:auto`;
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
    for (const [button, standIn] of before) if (!this.#buttons.has(button)) standIn.remove();

    placeAt(this.element, this.#panel.getBoundingClientRect());
    for (const [button, standIn] of this.#buttons) {
      placeAt(standIn, button.getBoundingClientRect());
      standIn.ariaLabel = button.ariaLabel ?? flatText(button).trim();
      standIn.style.outlineColor = getComputedStyle(button).color;
    }
  }

  remove(): void {
    if (this.element.matches(':focus-within')) this.#cameFrom?.focus({ preventScroll: true });
    this.element.remove();
  }

  #add(button: HTMLElement): HTMLElement {
    const standIn = this.element.ownerDocument.createElement('button');
    standIn.type = 'button';
    standIn.style.cssText = `${unseen};box-shadow:none;cursor:pointer`;
    standIn.addEventListener('click', () => button.click());
    return this.element.appendChild(standIn);
  }
}
