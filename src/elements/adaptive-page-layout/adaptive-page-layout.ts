import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { emit } from '../../core/emit.js';
import { HostStyleController } from '../../core/host-style-controller.js';
import { aboveZero, numberWhere } from '../../core/property-types.js';
import { property } from '../../core/property.js';
import { LayoutWatcher } from '../../layout/layout-watcher.js';
import { clamp } from '../../util/range.js';
import { columnOf, type Entry } from '../page-stack/entries.js';
import type { InsertionPoint } from '../page-stack/page-list.js';
import { PageStack, type PageSource } from '../page-stack/page-stack.js';
import { mostColumns, styles } from './adaptive-page-layout.styles.js';

const columnCount = numberWhere(
  `a whole number from 1 to ${mostColumns}`,
  (count) => Number.isInteger(count) && count >= 1 && count <= mostColumns,
);

/**
 * A page stack that spreads into columns as its width allows. Each push opens in the next column.
 *
 * @slot - The pages. The first is the root, and the others are hidden until they are opened.
 * @slot placeholder - In the last column, while that has no page.
 * @fires {CustomEvent<{ index: number, item: unknown }>} u-current-changed - Another page is on top. It is the `item`.
 * @fires {CustomEvent<{ columns: number }>} u-columns-changed - `columns` changed.
 */
export class AdaptivePageLayout extends PageStack {
  static override styles: CSSResultGroup = [PageStack.styles, styles];

  /** In grid units: the width of each column but the last, which has at least as much. */
  @property(aboveZero) columnWidth = 40;

  /** The most columns to show, up to 4. */
  @property(columnCount) maximumColumns = 2;

  constructor() {
    super();
    new LayoutWatcher(this, () => [this, this.#ruler]);
    new HostStyleController(this, () => {
      const tracks = `${'var(--_column) '.repeat(this.columns - 1)}minmax(0,1fr)`;
      return `:host{--_column:calc(${this.columnWidth}*var(--u-gu));grid-template-columns:${tracks}}`;
    });
  }

  /** How many columns there are now. */
  get columns(): number {
    return this.pages.columns;
  }

  /** The root page. */
  get primaryPage(): HTMLElement | null {
    return this.pages.entries[0]?.page ?? null;
  }

  /** Opens a page in the column after that of `sourcePage`, in place of all that lay above that. */
  addPageToNextColumn(
    sourcePage: HTMLElement,
    source: PageSource,
    properties?: object,
  ): Promise<HTMLElement | null> {
    return this.pages.open(source, properties, (entries) => this.#after(entries, sourcePage, 1));
  }

  /** Opens a page over `sourcePage`, in place of all that lay above that. */
  addPageToCurrentColumn(
    sourcePage: HTMLElement,
    source: PageSource,
    properties?: object,
  ): Promise<HTMLElement | null> {
    return this.pages.open(source, properties, (entries) => this.#after(entries, sourcePage, 0));
  }

  /** Takes off a page and all those above it. The root stays. */
  removePages(page: HTMLElement): void {
    const index = this.indexOfPage(page);
    if (index >= 0) this.pages.cutTo(Math.max(1, index));
  }

  protected override render(): TemplateResult {
    const { columns } = this;
    const top = this.isHydrated ? this.pages.entries.at(-1) : undefined;
    const isVacant = columns > 1 && (!top || columnOf(top, columns) < columns - 1);
    const placeholder = isVacant ? html`<slot name="placeholder"></slot>` : nothing;
    return html`
      <span class="ruler"></span>
      ${super.render()}
      ${Array.from(
        { length: columns > 1 ? columns : 0 },
        (_, index) =>
          html`<div class="column">${index === columns - 1 ? placeholder : nothing}</div>`,
      )}
    `;
  }

  protected override updated(): void {
    super.updated();
    // Measure once other elements have rendered too, so that all share one layout.
    if (this.isConnected && this.isHydrated) queueMicrotask(() => this.#measure());
  }

  get #ruler(): HTMLElement {
    return this.renderRoot.querySelector('.ruler') as HTMLElement;
  }

  #after(
    entries: readonly Entry[],
    sourcePage: HTMLElement,
    step: number,
  ): InsertionPoint | undefined {
    const index = this.indexOfPage(sourcePage);
    const entry = entries[index];
    return entry && { keep: index + 1, level: entry.level + step };
  }

  #measure(): void {
    const fitting = Math.floor(this.clientWidth / this.#ruler.offsetWidth);
    // A layout that is hidden has no width, and stays as it was.
    if (!Number.isFinite(fitting)) return;
    const columns = clamp(fitting, 1, this.maximumColumns);
    if (columns === this.columns) return;
    this.pages.columns = columns;
    this.requestUpdate();
    emit(this, 'u-columns-changed', { columns });
  }
}

declare global {
  interface HTMLElementEventMap {
    'u-columns-changed': CustomEvent<{ columns: number }>;
  }
}
