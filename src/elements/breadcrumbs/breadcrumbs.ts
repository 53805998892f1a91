import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { offerLinks } from '../../actions/navigate.js';
import { ifDefined } from 'lit/directives/if-defined.js';
import { AriaController } from '../../a11y/aria-controller.js';
import { focusedElement, focusFirst, tabStops } from '../../a11y/tab-stops.js';
import { SuruElement } from '../../core/suru-element.js';
import { encloses } from '../../dom/flat-tree.js';
import { layoutQueue, type LayoutTask } from '../../dom/layout-queue.js';
import { WordsController } from '../../i18n/words-controller.js';
import { addWords } from '../../i18n/words.js';
import { ChildSlots } from '../../layout/child-slots.js';
import { LayoutWatcher } from '../../layout/layout-watcher.js';
import { takesRoom } from '../../layout/takes-room.js';
import { renderGlyph } from '../../styles/glyphs.js';
import { sameItems } from '../../util/same-items.js';
import { styles } from './breadcrumbs.styles.js';
import { foldToFit, noFold, type Fold } from './folding.js';

addWords({ breadcrumbs: 'Breadcrumbs', showWholePath: 'Show the whole path' });

/**
 * The way from the top of a site to the current page. When it does not fit, its middle folds away.
 *
 * @slot - The links, and last the current page.
 * @csspart list - The row.
 * @csspart item - The box around each link and its separator.
 * @csspart more - The button that stands for the folded links.
 * @fires {CustomEvent<{ href: string, url: string }>} u-navigate - A link is about to be followed. Cancel this to go there with your own router. This bubbles.
 */
export class Breadcrumbs extends SuruElement {
  static override styles: CSSResultGroup = styles;

  readonly #words = new WordsController(this);
  readonly #slots = new ChildSlots(this, ['slot']);
  #crumbs: Element[] = [];
  #fold: Fold = noFold;
  /** Whether the user has asked for the whole of this trail. */
  #isUnfolded = false;

  constructor() {
    super();
    offerLinks(this, (link) => this.contains(link));
    new LayoutWatcher(this, () => [this, ...this.#items]);
    new AriaController(this, () => this.renderRoot.querySelector('nav'), {
      name: (): string => this.#words.get('breadcrumbs'),
    });
  }

  protected override willUpdate(): void {
    if (!this.isHydrated) return;
    const crumbs = [...this.children].filter(
      (child) => takesRoom(child) && !child.hasAttribute('hidden'),
    );
    if (!sameItems(crumbs, this.#crumbs)) {
      this.#fold = noFold;
      this.#isUnfolded = false;
    }
    this.#crumbs = crumbs;
    const slotNames = new Map(crumbs.map((crumb, index) => [crumb, `${index}`]));
    this.#slots.place((child) => slotNames.get(child));
  }

  protected override render(): TemplateResult {
    const items = this.#crumbs.map((_, index) => this.#renderItem(index));
    const { start, end } = this.#fold;
    return html`
      <nav>
        <ol part="list" class=${this.#isUnfolded ? 'unfolded' : ''}>
          ${items.slice(0, 1)} ${this.#renderMore(end > start)} ${items.slice(1)}
        </ol>
        <slot></slot>
      </nav>
    `;
  }

  protected override updated(): void {
    if (this.isHydrated && !this.#isUnfolded) layoutQueue.add(this.#fit);
  }

  get #items(): HTMLElement[] {
    return [...this.renderRoot.querySelectorAll<HTMLElement>('[part=item]')];
  }

  #renderItem(index: number): TemplateResult {
    const { start, end } = this.#fold;
    return html`
      <li
        part="item"
        class=${index >= start && index < end ? 'folded' : ''}
        aria-current=${ifDefined(index === this.#crumbs.length - 1 ? 'page' : undefined)}
      >
        <slot name="u-${index}"></slot>
      </li>
    `;
  }

  #renderMore(isNeeded: boolean): TemplateResult {
    return html`
      <li class=${isNeeded ? 'more' : 'more folded'}>
        <button
          part="more"
          type="button"
          aria-label=${this.#words.get('showWholePath')}
          @click=${this.#onMore}
        >
          ${renderGlyph('dots')}
        </button>
      </li>
    `;
  }

  /** Folded items keep their size, so the same measures hold whatever is folded. */
  readonly #fit: LayoutTask = () => {
    const widths = this.#items.map((item) => item.offsetWidth);
    const more = this.renderRoot.querySelector('.more') as HTMLElement;
    const list = more.parentElement as HTMLElement;
    const last = this.#crumbs.at(-1);
    // The last one is cut short by an ellipsis, and wants that room too.
    const cutOff = last ? last.scrollWidth - last.clientWidth : 0;
    const fold = foldToFit(widths, more.offsetWidth, list.clientWidth - cutOff);
    return () => this.#applyFold(fold);
  };

  #applyFold(fold: Fold): void {
    if (this.#isUnfolded || (fold.start === this.#fold.start && fold.end === this.#fold.end))
      return;
    const focused = focusedElement(this.ownerDocument);
    const losesFocus = this.#crumbs
      .slice(fold.start, fold.end)
      .some((crumb) => encloses(crumb, focused));
    if (losesFocus) this.#unfold();
    else this.#show(fold);
  }

  #show(fold: Fold): void {
    this.#fold = fold;
    this.requestUpdate();
    this.updateNow();
  }

  #unfold(): void {
    this.#isUnfolded = true;
    this.#show(noFold);
  }

  readonly #onMore = (): void => {
    const revealed = this.#items.slice(this.#fold.start);
    this.#unfold();
    focusFirst(revealed.flatMap(tabStops));
  };
}

declare module '../../i18n/words.js' {
  interface Words {
    breadcrumbs: string;
    showWholePath: string;
  }
}
