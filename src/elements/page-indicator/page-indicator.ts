import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { ifDefined } from 'lit/directives/if-defined.js';
import { AriaController } from '../../a11y/aria-controller.js';
import { IdReferenceController } from '../../a11y/id-reference-controller.js';
import { elementOrId, flag, integerFrom, numberWhere } from '../../core/property-types.js';
import { property } from '../../core/property.js';
import { SuruElement } from '../../core/suru-element.js';
import { warn } from '../../core/warn.js';
import { WordsController } from '../../i18n/words-controller.js';
import { pageOfCount } from '../../navigation/page-words.js';
import { TabList } from '../../navigation/tab-list.js';
import type { SwipeView } from '../swipe-view/swipe-view.js';
import { styles } from './page-indicator.styles.js';

const mostDots = 1000;
const countType = numberWhere(
  `a whole number from 0 to ${mostDots}`,
  (number) => Number.isInteger(number) && number >= 0 && number <= mostDots,
);

/**
 * A row of dots that shows which of several pages is current.
 *
 * @csspart row - The box around the dots.
 * @csspart dot - The box of each dot, which is drawn in its `color`.
 * @csspart current - The box of the current dot.
 * @fires {Event} change - The user chose another page.
 */
export class PageIndicator extends SuruElement {
  static override styles: CSSResultGroup = styles;

  /** Lets the user choose a page, by its dot or by the arrow keys. */
  @property(flag) interactive = false;

  /** A `<u-swipe-view>`, or its id, to follow and to turn. It then gives `count` and `currentIndex`. */
  @property(elementOrId) for: HTMLElement | string | null = null;

  readonly #words = new WordsController(this);
  readonly #target = new IdReferenceController(
    this,
    () => ['for', this.for],
    (element, signal) => this.#follow(element, signal),
  );
  #count = 0;
  #currentIndex = 0;

  constructor() {
    super();
    new TabList(this, {
      list: (): HTMLElement | null => this.#row,
      tabs: (): HTMLElement[] => [...this.renderRoot.querySelectorAll<HTMLElement>('[role=tab]')],
      currentIndex: (): number => this.currentIndex,
      pick: (index): void => this.#pick(index),
    });
    new AriaController(this, () => this.#row, { name: (): string => this.#name });
  }

  /** The number of pages. */
  @property(countType)
  get count(): number {
    return this.#view?.count ?? this.#count;
  }

  set count(count: number | undefined) {
    this.#count = count ?? 0;
    this.requestUpdate();
  }

  /** The place of the current page, or -1 for none. */
  @property(integerFrom(-1))
  get currentIndex(): number {
    return this.#view?.currentIndex ?? this.#currentIndex;
  }

  set currentIndex(index: number | undefined) {
    this.#currentIndex = index ?? 0;
    this.#view?.setCurrentIndex(this.#currentIndex);
    this.requestUpdate();
  }

  protected override render(): TemplateResult {
    const { count, currentIndex, interactive } = this;
    const dots = Array.from({ length: count }, (_, index) => {
      const part = index === currentIndex ? 'dot current' : 'dot';
      if (!interactive) return html`<div part=${part}></div>`;
      return html`
        <div
          part=${part}
          role="tab"
          aria-selected=${index === currentIndex}
          aria-label=${pageOfCount(this.#words, index, count)}
        ></div>
      `;
    });
    const role = interactive ? 'tablist' : 'img';
    return html`<div part="row" role=${ifDefined(count > 0 ? role : undefined)}>${dots}</div>`;
  }

  get #row(): HTMLElement | null {
    return this.renderRoot.querySelector('[part=row]');
  }

  /** None until it is defined, when it reports its pages. */
  get #view(): SwipeView | undefined {
    const element = this.isHydrated ? this.#target.element : null;
    return element && 'setCurrentIndex' in element ? (element as SwipeView) : undefined;
  }

  get #name(): string {
    const { count, currentIndex } = this;
    if (count === 0) return '';
    const tellsPage = !this.interactive && currentIndex >= 0 && currentIndex < count;
    return tellsPage ? pageOfCount(this.#words, currentIndex, count) : this.#words.get('pages');
  }

  #follow(element: HTMLElement, signal: AbortSignal): void {
    if (element.localName !== 'u-swipe-view') {
      warn(this, `for cannot be a <${element.localName}>. Use a <u-swipe-view>.`);
    }
    for (const type of ['u-current-changed', 'u-count-changed']) {
      element.addEventListener(type, () => this.requestUpdate(), { signal });
    }
  }

  #pick(index: number): void {
    if (index === this.currentIndex) return;
    this.currentIndex = index;
    this.dispatchEvent(new Event('change', { bubbles: true }));
  }
}
