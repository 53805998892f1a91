import { adoptSheet, sheetFor } from '../dom/sheets.js';

/** For the `window` and `pinned` boxes: the host's slot for the holder, and the holder's for its boxes. */
export const slotNames = {
  window: { holder: 'rows', box: 'row' },
  pinned: { holder: 'heading', box: 'pinned' },
} as const;

export type HolderName = keyof typeof slotNames;

/** The host's `::slotted()` rules do not reach into a holder, which so needs its own copy. */
export interface BoxStyles {
  /** It selects the boxes with `.window ::slotted()` and `.pinned ::slotted()`. */
  readonly cssText: string;
  /** The attributes that it selects on with `:host()`. A holder copies them from the host. */
  readonly hostAttributes: readonly string[];
}

export function createBox(host: Element, name: HolderName): HTMLElement {
  return Object.assign(host.ownerDocument.createElement('div'), { slot: slotNames[name].box });
}

/**
 * One child of the host that holds boxes which the engine draws. They cannot be the host's own
 * children: WebKit rebuilds a scroller whenever those change, which ends any scroll under way.
 */
export class BoxHolder {
  readonly element: HTMLElement;

  readonly #host: HTMLElement;
  readonly #styles: BoxStyles;
  readonly #root: ShadowRoot;

  constructor(host: HTMLElement, name: HolderName, styles: BoxStyles) {
    const page = host.ownerDocument;
    this.#host = host;
    this.#styles = styles;
    this.element = Object.assign(page.createElement('div'), { slot: slotNames[name].holder });
    const wrapper = Object.assign(page.createElement('div'), { className: name });
    wrapper.append(Object.assign(page.createElement('slot'), { name: slotNames[name].box }));
    this.element.style.display = wrapper.style.display = 'contents';
    this.#root = this.element.attachShadow({ mode: 'open' });
    this.#root.append(wrapper);
  }

  /** Puts it in the host, or back there, with the styles that the host now needs. */
  attach(): HTMLElement {
    const [host, { element }] = [this.#host, this];
    if (element.parentNode !== host) host.append(element);
    for (const name of this.#styles.hostAttributes) {
      const value = host.getAttribute(name) ?? '';
      if (element.getAttribute(name) !== value) element.setAttribute(name, value);
    }
    // Moving to another document drops the sheet.
    adoptSheet(this.#root, sheetFor(host.ownerDocument, this.#styles.cssText));
    return element;
  }
}
