import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { liveRegionStyles } from '../../a11y/live-region.js';
import '../../collection/item-events.js';
import { CurrentItem } from '../../collection/current-item.js';
import { flag, integerFrom, text } from '../../core/property-types.js';
import { property } from '../../core/property.js';
import { SuruElement } from '../../core/suru-element.js';
import { quote, warn } from '../../core/warn.js';
import { keepAttributes } from '../../dom/keep-attributes.js';
import { ChildrenController } from '../../layout/children-controller.js';
import { Strip } from '../../navigation/strip.js';
import { stripStyles } from '../../navigation/strip.styles.js';
import '../tab/define.js';
import type { Tab } from '../tab/tab.js';
import { StateSaver } from '../../saving/state-saver.js';
import { isOnCloseButton, listenForClosing } from './closing.js';
import { Panels } from './panels.js';
import { TabReordering } from './reordering.js';
import { styles } from './tab-bar.styles.js';

/** Tabs may come, go and move between visits, so a saved one is not known by its place. */
function nameOf(tab: Tab): string {
  return tab.id || (tab.getAttribute('for') ?? (tab.text || tab.textContent.trim()));
}

/**
 * A row of `<u-tab>`s, of which one is current. It scrolls when full. It never moves or removes a
 * tab: it asks the application to.
 *
 * @slot - The `<u-tab>`s.
 * @slot trailing - Follows the tabs and stays in view, as a button for a new tab should.
 * @csspart strip - The box that scrolls.
 * @fires {Event} change - The user chose another tab.
 * @fires {CustomEvent<{ index: number, item: Tab | null }>} u-current-changed - The current tab or its index changed, for any reason.
 * @fires {CustomEvent<{ index: number, tab: Tab }>} u-close-requested - The user asks to close a tab. Unless this is cancelled, a tab that is still there is hidden.
 * @fires {CustomEvent<{ from: number, to: number, item: Tab }>} u-reorder - The user asks to move a tab. Move it, or cancel this to refuse.
 */
export class TabBar extends SuruElement {
  static override styles: CSSResultGroup = [stripStyles, liveRegionStyles, styles];

  /** Lets the user ask to move tabs: by dragging, or by Ctrl or Alt with an arrow, Home or End. */
  @property(flag) reorderable = false;

  /** A key under which the tab that the user chooses is kept in the browser, and put back on the next visit. */
  @property(text) saveState = '';

  readonly #current = new CurrentItem<Tab>(this, {
    items: (): Tab[] => this.tabs,
    isUsable: (tab): boolean => !tab.hasAttribute('disabled'),
  });
  readonly #panels = new Panels();
  readonly #strip = new Strip(this, {
    tabs: (): Tab[] => this.tabs,
    currentIndex: (): number => this.currentIndex,
    pick: (index): void => this.#pick(index),
    ignores: isOnCloseButton,
  });

  constructor() {
    super();
    const saver = new StateSaver(this, {
      tab: (stored): boolean => {
        const tab = this.tabs.find(
          (each) => nameOf(each) === stored && !each.hasAttribute('disabled'),
        );
        if (tab) this.currentTab = tab;
        return !!tab;
      },
    });
    this.addEventListener('change', ({ target }) => {
      if (target === this && this.currentTab) saver.save('tab', nameOf(this.currentTab));
    });
    new ChildrenController(this, ['disabled', 'closable']);
    new TabReordering(this, this.#strip, (index) => this.#pick(index));
    // The browser's own pan would take the finger from a tab that is being moved.
    this.#strip.physics.adjust({ touchPhysics: (usual) => (this.reorderable ? 'toolkit' : usual) });
    listenForClosing(this);
    this.addEventListener('keydown', ({ key }) => {
      if (key === 'Tab') this.#panels.offerTabStop();
    });
  }

  /** The place of the current tab, or -1 if there is none. */
  @property(integerFrom(-1))
  get currentIndex(): number {
    return this.#current.index;
  }

  set currentIndex(index: number | undefined) {
    this.#current.assign(index);
  }

  /** The current tab. Assigning one of `tabs` shows its panel at once. */
  get currentTab(): Tab | null {
    return this.#current.item;
  }

  set currentTab(tab: Tab | null | undefined) {
    const isOwn = !!tab && this.tabs.includes(tab);
    if (isOwn) this.#current.choose(tab);
    else this.#current.assign(undefined);
    if (tab && !isOwn) warn(this, `currentTab cannot be ${quote(tab)}. Use one of its tabs.`);
    if (this.hasUpdated) this.performUpdate();
  }

  /** The tabs that are not hidden. Every index counts among these. */
  get tabs(): Tab[] {
    return this.#allTabs.filter(({ hidden }) => !hidden);
  }

  /** The number of `tabs`. */
  get count(): number {
    return this.tabs.length;
  }

  protected override render(): TemplateResult {
    return html`
      ${this.#strip.render(html`<slot></slot>`)}
      <slot name="trailing"></slot>
      <div aria-live="polite"></div>
    `;
  }

  protected override willUpdate(): void {
    const { currentTab } = this;
    for (const tab of this.#allTabs) {
      keepAttributes(tab, {
        role: 'tab',
        'aria-selected': `${tab === currentTab}`,
        'aria-disabled': tab.hasAttribute('disabled') && 'true',
        'aria-keyshortcuts': tab.hasAttribute('closable') && 'Delete',
      });
    }
  }

  protected override updated(): void {
    if (this.isConnected) this.#panels.update(this.#allTabs, this.currentTab);
    this.#current.announce();
  }

  get #allTabs(): Tab[] {
    return this.isHydrated ? [...this.querySelectorAll<Tab>(':scope > u-tab')] : [];
  }

  #pick(index: number): void {
    if (index === this.currentIndex) return;
    this.currentTab = this.tabs[index];
    this.dispatchEvent(new Event('change', { bubbles: true }));
  }
}

declare global {
  interface HTMLElementEventMap {
    'u-close-requested': CustomEvent<{ index: number; tab: Tab }>;
  }
}
