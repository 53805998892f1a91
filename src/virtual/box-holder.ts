import { adoptSheet, sheetFor } from '../dom/sheets.js';

/** Where a holder goes in its host. */
export interface HolderNames {
  /** The host's slot for the holder. */
  readonly slot: string;
  /** The holder's slot for its boxes. */
  readonly boxSlot: string;
  /** The class of the element around that slot, for `cssText` to select on. */
  readonly className: string;
}

/** Adds how the boxes in a holder are styled. */
export interface HolderOptions extends HolderNames {
  /** The host's `::slotted()` rules do not reach into a holder, which so needs its own copy. */
  readonly cssText: string;
  /** The attributes that `cssText` selects on with `:host()`. A holder copies them from the host. */
  readonly hostAttributes: readonly string[];
}

export function createBox(host: Element, { boxSlot }: HolderOptions): HTMLElement {
  return Object.assign(host.ownerDocument.createElement('div'), { slot: boxSlot });
}

/** The shadow root in which a tree or a table draws a row's own parts. */
export function rowRootOf(box: HTMLElement, cssText: string): ShadowRoot {
  const root = box.shadowRoot ?? box.attachShadow({ mode: 'open' });
  adoptSheet(root, sheetFor(box.ownerDocument, cssText));
  return root;
}

/**
 * One child of the host that holds boxes which the engine draws. They cannot be the host's own
 * children: WebKit rebuilds a scroller whenever those change, which ends any scroll under way.
 */
export class BoxHolder {
  readonly element: HTMLElement;

  readonly #host: HTMLElement;
  readonly #options: HolderOptions;
  readonly #root: ShadowRoot;

  constructor(host: HTMLElement, options: HolderOptions) {
    const { slot, boxSlot, className } = options;
    const page = host.ownerDocument;
    this.#host = host;
    this.#options = options;
    this.element = Object.assign(page.createElement('div'), { slot });
    // This slot stays empty, and shows its own child. Under a `div` with no box, Chromium's
    // accessibility tree loses the boxes of a holder that was emptied while hidden and inert.
    const wrapper = Object.assign(page.createElement('slot'), { className, name: 'wrapper' });
    wrapper.append(Object.assign(page.createElement('slot'), { name: boxSlot }));
    this.element.style.display = wrapper.style.display = 'contents';
    this.#root = this.element.attachShadow({ mode: 'open' });
    this.#root.append(wrapper);
  }

  /** Puts it in the host, or back there, with the styles that the host now needs. */
  attach(): HTMLElement {
    const [host, { element }] = [this.#host, this];
    if (element.parentNode !== host) host.append(element);
    for (const name of this.#options.hostAttributes) {
      const value = host.getAttribute(name);
      if (value === null) element.removeAttribute(name);
      else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
    }
    // Moving to another document drops the sheet.
    adoptSheet(this.#root, sheetFor(host.ownerDocument, this.#options.cssText));
    return element;
  }
}
