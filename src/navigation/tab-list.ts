import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import { itemForKey } from '../a11y/roving-tab-stop.js';
import { focusedElement } from '../a11y/tab-stops.js';
import { hasModifier } from '../dom/keys.js';
import { lendAttributes } from '../dom/lend-attributes.js';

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
  #list: HTMLElement | null = null;
  #stop?: HTMLElement;
  /** Outlasts its `focusout` by a moment, since a tab that is moved or removed may fire one. */
  #focused?: HTMLElement;
  #forgetting?: ReturnType<typeof setTimeout>;

  constructor(host: ReactiveElement, owner: TabListOwner) {
    this.#host = host;
    this.#owner = owner;
    host.addController(this);
  }

  /** The enabled tab that an event has come through. */
  tabOf(event: Event): HTMLElement | undefined {
    const path = event.composedPath();
    return this.#owner.tabs().find((tab) => path.includes(tab) && isEnabled(tab));
  }

  hostUpdated(): void {
    if (!this.#list) this.#listen();
    const tabs = this.#owner.tabs();
    const enabled = tabs.filter(isEnabled);
    const current = tabs[this.#owner.currentIndex()];
    const stop = current && isEnabled(current) ? current : enabled[0];
    const last = this.#focused;
    const holdsFocus = last && (focusedElement(this.#host.ownerDocument) ?? last) === last;
    const heir = last && enabled.includes(last) && stop === this.#stop ? last : stop;

    this.#stop = stop;
    for (const tab of tabs) {
      lendAttributes(tab, { tabindex: isEnabled(tab) && (tab === stop ? 0 : -1) });
    }
    if (!holdsFocus) return;
    heir?.focus({ preventScroll: true });
    this.#focused = heir?.matches(':focus') ? heir : undefined;
  }

  #listen(): void {
    const list = (this.#list = this.#owner.list());
    list?.addEventListener('click', (event) => {
      if (!this.#owner.ignores?.(event)) this.#pick(this.tabOf(event));
    });
    list?.addEventListener('keydown', (event) => this.#onKeyDown(event));
    list?.addEventListener('focusin', (event) => {
      clearTimeout(this.#forgetting);
      this.#focused = this.tabOf(event);
    });
    list?.addEventListener('focusout', () => {
      clearTimeout(this.#forgetting);
      this.#forgetting = setTimeout(() => (this.#focused = undefined));
    });
  }

  #pick(tab: HTMLElement | undefined): void {
    if (tab) this.#owner.pick(this.#owner.tabs().indexOf(tab));
  }

  #onKeyDown(event: KeyboardEvent): void {
    const tab = this.tabOf(event);
    if (!tab || tab !== event.target || event.defaultPrevented || hasModifier(event)) return;
    const enabled = this.#owner.tabs().filter(isEnabled);
    const activates = event.key === 'Enter' || event.key === ' ';
    const next = activates ? tab : itemForKey(event, enabled, tab, 'horizontal');
    if (!next) return;
    event.preventDefault();
    next.focus({ preventScroll: true });
    this.#pick(next);
  }
}
