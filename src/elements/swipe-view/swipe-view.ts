import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { AriaController } from '../../a11y/aria-controller.js';
import { liveRegionStyles } from '../../a11y/live-region.js';
import { focusedElement } from '../../a11y/tab-stops.js';
import { CurrentItem } from '../../collection/current-item.js';
import { emit } from '../../core/emit.js';
import { flagOnByDefault, integerFrom, keyword } from '../../core/property-types.js';
import { property } from '../../core/property.js';
import { SuruElement } from '../../core/suru-element.js';
import { encloses } from '../../dom/flat-tree.js';
import { WordsController } from '../../i18n/words-controller.js';
import { pageOfCount } from '../../navigation/page-words.js';
import { PageInput } from './page-input.js';
import { Pager } from './pager.js';
import { Pages } from './pages.js';
import { styles } from './swipe-view.styles.js';

/**
 * Pages side by side, of which one is in view. Drags, the wheel and the keys turn them.
 *
 * @slot - The pages. Each fills the view, and all but the current one are inert.
 * @csspart scroller - The box that scrolls.
 * @fires {CustomEvent<{ index: number, item: HTMLElement | null }>} u-current-changed - The current page or its index changed, for any reason.
 * @fires {CustomEvent<{ count: number }>} u-count-changed - Pages came or went.
 */
export class SwipeView extends SuruElement {
  static override styles: CSSResultGroup = [liveRegionStyles, styles];

  /** Whether the user can turn the pages. */
  @property(flagOnByDefault) interactive = true;

  /** Whether the pages form a row or a column. */
  @property(keyword(['horizontal', 'vertical'])) orientation: 'horizontal' | 'vertical' =
    'horizontal';

  readonly #words = new WordsController(this);
  readonly #pages = new Pages(this);
  readonly #current = new CurrentItem(this, { items: (): HTMLElement[] => this.#pages.all });
  readonly #pager = new Pager(this, this.#pages);
  #announcedCount = 0;

  constructor() {
    super();
    new AriaController(this, () => this.#scroller, {
      name: (): string => this.#words.get('pages'),
    });
  }

  /** The place of the current page, or -1 if there is none. Hidden children do not count. */
  @property(integerFrom(-1))
  get currentIndex(): number {
    return this.#current.index;
  }

  set currentIndex(index: number | undefined) {
    this.#current.assign(index);
  }

  /** The current page. */
  get currentItem(): HTMLElement | null {
    return this.#current.item;
  }

  /** The number of pages. */
  get count(): number {
    return this.#pages.all.length;
  }

  /** Whether the pages are being dragged, or are sliding into place. */
  get moving(): boolean {
    return this.#pager.moving;
  }

  /** Slides to a page. Unlike assigning `currentIndex`, this lets that page take the focus at once. */
  setCurrentIndex(index: number): void {
    this.currentIndex = index;
    if (this.hasUpdated) this.performUpdate();
  }

  /** Slides to the next page, if there is one. */
  incrementCurrentIndex(): void {
    if (this.currentIndex < this.count - 1) this.setCurrentIndex(this.currentIndex + 1);
  }

  /** Slides to the previous page, if there is one. */
  decrementCurrentIndex(): void {
    if (this.currentIndex > 0) this.setCurrentIndex(this.currentIndex - 1);
  }

  protected override render(): TemplateResult {
    const { count, currentIndex } = this;
    return html`
      <div
        part="scroller"
        class=${this.orientation}
        role="group"
        tabindex=${this.interactive && count > 1 ? 0 : -1}
      >
        <div>
          <div class="pages"><slot></slot></div>
        </div>
      </div>
      <div class="ring"></div>
      <div aria-live="polite">
        ${count > 0 ? pageOfCount(this.#words, currentIndex, count) : ''}
      </div>
    `;
  }

  protected override firstUpdated(): void {
    if (this.#scroller) new PageInput(this, this.#pager, this.#scroller);
  }

  protected override updated(): void {
    const { currentItem, count } = this;
    const focused = focusedElement(this.ownerDocument);
    const focusedPage = this.#pages.all.find((page) => encloses(page, focused));
    // An inert page would drop the focus, and the keyboard's place with it.
    if (focusedPage && focusedPage !== currentItem) this.#scroller?.focus({ preventScroll: true });
    this.#pages.exposeOnly(currentItem);

    if (count !== this.#announcedCount) {
      this.#announcedCount = count;
      emit(this, 'u-count-changed', { count });
    }
    this.#current.announce();
  }

  get #scroller(): HTMLElement | null {
    return this.renderRoot.querySelector('[part=scroller]');
  }
}

declare global {
  interface HTMLElementEventMap {
    'u-count-changed': CustomEvent<{ count: number }>;
  }
}
