import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import { arrowKeys, itemAt, RovingTabStop } from '../a11y/roving-tab-stop.js';
import { focusedElement } from '../a11y/tab-stops.js';
import { hasModifier } from '../dom/keys.js';
import { keepAttributes } from '../dom/keep-attributes.js';

export interface TabListOwner {
  /** The element with the role `tablist`. */
  readonly list: () => HTMLElement | null;
  readonly tabs: () => HTMLElement[];
  readonly currentIndex: () => number;
  /** The user has chosen a tab, which may be the current one. */
  readonly pick: (index: number) => void;
  /** Whether a click inside a tab means something else than choosing it. */
  readonly ignores?: (click: Event) => boolean;
}

function isEnabled(tab: HTMLElement): boolean {
  return tab.getAttribute('aria-disabled') !== 'true';
}

/** Makes a row of tabs one tab stop, with clicks and keys that choose among them. */
export class TabList implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #owner: TabListOwner;
  readonly #tabStop = new RovingTabStop(arrowKeys('horizontal'));
  #list: HTMLElement | null = null;
  /** Kept for a moment after `focusout`, which a tab also fires when it is moved or removed. */
  #focused?: HTMLElement;
  #blurTimeout?: ReturnType<typeof setTimeout>;

  constructor(host: ReactiveElement, owner: TabListOwner) {
    this.#host = host;
    this.#owner = owner;
    host.addController(this);
  }

  /** The enabled tab that an event has come through. */
  tabOf(event: Event): HTMLElement | undefined {
    return itemAt(event, this.#enabledTabs);
  }

  hostUpdated(): void {
    if (!this.#list) this.#listen();
    const tabs = this.#owner.tabs();
    const enabled = tabs.filter(isEnabled);
    const current = tabs[this.#owner.currentIndex()];
    const stop = current && isEnabled(current) ? current : enabled[0];
    const last = this.#focused;
    const holdsFocus = last && (focusedElement(this.#host.ownerDocument) ?? last) === last;
    const toFocus = last && enabled.includes(last) && stop === this.#tabStop.current ? last : stop;

    this.#tabStop.current = stop;
    for (const tab of tabs) {
      keepAttributes(tab, { tabindex: isEnabled(tab) && this.#tabStop.tabIndexOf(tab) });
    }
    if (!holdsFocus) return;
    toFocus?.focus({ preventScroll: true });
    this.#focused = toFocus?.matches(':focus') ? toFocus : undefined;
  }

  get #enabledTabs(): HTMLElement[] {
    return this.#owner.tabs().filter(isEnabled);
  }

  #listen(): void {
    const list = (this.#list = this.#owner.list());
    list?.addEventListener('click', (event) => {
      if (!this.#owner.ignores?.(event)) this.#pick(this.tabOf(event));
    });
    list?.addEventListener('keydown', (event) => this.#onKeyDown(event));
    list?.addEventListener('focusin', (event) => {
      clearTimeout(this.#blurTimeout);
      this.#focused = this.tabOf(event);
    });
    list?.addEventListener('focusout', () => {
      clearTimeout(this.#blurTimeout);
      this.#blurTimeout = setTimeout(() => (this.#focused = undefined));
    });
  }

  #pick(tab: HTMLElement | undefined): void {
    if (tab) this.#owner.pick(this.#owner.tabs().indexOf(tab));
  }

  #onKeyDown(event: KeyboardEvent): void {
    const tab = this.tabOf(event);
    if (!tab || tab !== event.target || event.defaultPrevented || hasModifier(event)) return;
    if (event.key === 'Enter' || event.key === ' ') {
      event.preventDefault();
      this.#pick(tab);
    } else {
      this.#pick(this.#tabStop.moveFocus(event, this.#enabledTabs, tab, { preventScroll: true }));
    }
  }
}
