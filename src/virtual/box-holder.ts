import { adoptSheet, sheetFor } from '../dom/sheets.js';
import { rowStyles } from '../elements/list-view/rows.styles.js';

/** For each box of a list's shadow root: the slot of its holder, and that of the boxes in it. */
export const places = {
  window: { holder: 'rows', box: 'row' },
  pinned: { holder: 'heading', box: 'pinned' },
} as const;

export type Place = keyof typeof places;

const holderCss = `${rowStyles.cssText} div { display: contents }`;

export function createBox(list: Element, place: Place): HTMLElement {
  return Object.assign(list.ownerDocument.createElement('div'), { slot: places[place].box });
}

/**
 * The one child of a list that has the boxes which it draws. WebKit builds a scroller afresh
 * whenever its own children change, which ends any scroll that is under way.
 */
export class Holder {
  readonly element: HTMLElement;

  readonly #list: HTMLElement;
  readonly #root: ShadowRoot;

  constructor(list: HTMLElement, place: Place) {
    const page = list.ownerDocument;
    this.#list = list;
    this.element = Object.assign(page.createElement('div'), { slot: places[place].holder });
    this.element.style.display = 'contents';
    this.#root = this.element.attachShadow({ mode: 'open' });
    this.#root
      .appendChild(Object.assign(page.createElement('div'), { className: place }))
      .append(Object.assign(page.createElement('slot'), { name: places[place].box }));
  }

  /** Puts it in the list, or back there, with the styles that the list now needs. */
  attach(): HTMLElement {
    const [list, { element }] = [this.#list, this];
    if (element.parentNode !== list) list.append(element);
    const orientation = list.getAttribute('orientation') ?? '';
    if (element.getAttribute('orientation') !== orientation)
      element.setAttribute('orientation', orientation);
    // Moving to another document drops the sheet.
    adoptSheet(this.#root, sheetFor(list.ownerDocument, holderCss));
    return element;
  }
}
