import type { ReactiveController } from '@lit/reactive-element';
import { focusedElement, focusFirst, tabStops } from '../../../a11y/tab-stops.js';
import type { SuruElement } from '../../../core/suru-element.js';
import { finishRendering } from '../../../dom/finish-rendering.js';
import { encloses, flatParent, lineage } from '../../../dom/flat-tree.js';
import { updateLayout } from '../layout/scheduler.js';

type Host = SuruElement & { readonly focusScope: boolean };
/** The document is the outermost scope. */
type Scope = ItemFocus | Document;

const items = new WeakMap<Element, ItemFocus>();
/** The item that has the focus within each scope. */
const chosen = new WeakMap<Scope, ItemFocus>();

function itemsAround(element: Element | undefined): ItemFocus[] {
  return lineage(element).flatMap((node) => items.get(node) ?? []);
}

/** QML's focus on top of the browser's: an item stands for the plain content that it holds. */
export class ItemFocus implements ReactiveController {
  readonly #host: Host;
  readonly #frame: () => HTMLElement | null;
  readonly #onChange: () => void;
  #hasScopeFocus = false;
  /** The scope in which it is the chosen item. */
  #chosenIn?: Scope;
  #lastFocused?: WeakRef<HTMLElement>;

  /** @param frame What takes the focus when nothing in the item does. */
  constructor(host: Host, frame: () => HTMLElement | null, onChange: () => void) {
    this.#host = host;
    this.#frame = frame;
    this.#onChange = onChange;
    items.set(host, this);
    host.addController(this);
    host.addEventListener('focusin', () => this.#onFocusIn());
    host.addEventListener('focusout', (event) => this.#onFocusOut(event));
  }

  get isActive(): boolean {
    if (!this.#host.isConnected) return false;
    const focused = focusedElement(this.#host.ownerDocument);
    return this.#host.focusScope ? encloses(this.#host, focused) : this.#owns(focused);
  }

  get hasScopeFocus(): boolean {
    return this.#hasScopeFocus;
  }

  set hasScopeFocus(has: boolean) {
    const host = this.#host;
    if (!host.isConnected || !host.hasUpdated) {
      if (has && host.isConnected) this.#choose();
      else if (has) this.#hasScopeFocus = true;
      else this.#release();
    } else if (has) {
      this.#choose();
      this.#takeIfDue();
    } else if (this.#hasScopeFocus) {
      const [scope, wasActive] = [this.#scope, this.isActive];
      this.#release();
      if (wasActive && scope instanceof ItemFocus) scope.#focusSelf();
      else if (wasActive) focusedElement(host.ownerDocument)?.blur();
    }
  }

  force(): void {
    // The choice stands even if the item cannot take the focus now.
    for (const item of itemsAround(this.#host)) {
      if (item === this || item.#host.focusScope) item.#choose();
    }
    this.#take();
  }

  hostConnected(): void {
    if (!this.#hasScopeFocus) return;
    this.#choose();
    this.#takeWhenReady();
  }

  hostUpdate(): void {
    if (!this.#host.hasUpdated && this.#hasScopeFocus) this.#takeWhenReady();
  }

  hostDisconnected(): void {
    this.#leaveScope();
  }

  get #scope(): Scope {
    const outer = itemsAround(flatParent(this.#host));
    return outer.find((item) => item.#host.focusScope) ?? this.#host.ownerDocument;
  }

  #owns(element: Element | undefined): boolean {
    return itemsAround(element)[0] === this;
  }

  #choose(): void {
    const scope = this.#scope;
    const previous = chosen.get(scope);
    this.#leaveScope();
    chosen.set((this.#chosenIn = scope), this);
    this.#hasScopeFocus = true;
    if (previous && previous !== this) previous.#release();
    this.#onChange();
  }

  #release(): void {
    this.#leaveScope();
    this.#hasScopeFocus = false;
    this.#onChange();
  }

  #leaveScope(): void {
    if (this.#chosenIn && chosen.get(this.#chosenIn) === this) chosen.delete(this.#chosenIn);
    this.#chosenIn = undefined;
  }

  /** Its content may be yet to be parsed or rendered. */
  #takeWhenReady(): void {
    const take = (): void => void this.#host.updateComplete.then(() => this.#takeIfDue());
    const page = this.#host.ownerDocument as Document | undefined;
    if (page?.readyState === 'loading') page.addEventListener('DOMContentLoaded', take);
    else take();
  }

  #takeIfDue(): void {
    if (!this.#hasScopeFocus || !this.#host.isConnected || this.isActive) return;
    const scope = this.#scope;
    if (!(scope instanceof ItemFocus) || scope.isActive) this.#take();
  }

  #take(): boolean {
    const host = this.#host;
    if (!host.isConnected) return false;
    // It may have been made visible, or moved, a moment ago.
    for (const item of itemsAround(host)) finishRendering(item.#host as Element);
    updateLayout();
    const child = host.focusScope ? chosen.get(this) : undefined;
    if (child && child.#take()) return true;
    const last = this.#lastFocused?.deref();
    const stops = tabStops(host).filter((stop) => this.#owns(stop));
    const remembered = last && this.#owns(last) ? [last] : [];
    // An item around a single control stands for that control.
    return focusFirst([...remembered, ...(stops.length === 1 ? stops : [])]) || this.#focusSelf();
  }

  #focusSelf(): boolean {
    const frame = this.#frame();
    return focusFirst(frame ? [this.#host, frame] : [this.#host], { preventScroll: true });
  }

  #onFocusIn(): void {
    const focused = focusedElement(this.#host.ownerDocument);
    // A scope takes the focus itself when its chosen item cannot, and must still remember that item.
    const isItself = focused === this.#host || focused === this.#frame();
    if (focused && this.#owns(focused) && !(isItself && chosen.has(this))) {
      this.#lastFocused = new WeakRef(focused);
      const child = chosen.get(this);
      if (child) child.#release();
    }
    if (this.isActive) this.#choose();
    else this.#onChange();
  }

  #onFocusOut({ relatedTarget }: FocusEvent): void {
    // When the focus moves within the item, `focusin` follows, so report nothing for the gap.
    if (encloses(this.#host, relatedTarget as Element | null)) return;
    if (relatedTarget && !(this.#scope instanceof ItemFocus)) this.#release();
    else this.#onChange();
  }
}
