import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { ifDefined } from 'lit/directives/if-defined.js';
import { AriaController } from '../../a11y/aria-controller.js';
import { liveRegionStyles } from '../../a11y/live-region.js';
import { dataSourceType, type DataSource } from '../../collection/data-source.js';
import { indexListType, IndexSet } from '../../collection/index-set.js';
import '../../collection/item-events.js';
import { readerFor, readerType, type ItemFunction } from '../../collection/item-reader.js';
import { modelType, type ListModel } from '../../collection/items.js';
import { ListData, type RowDetail } from '../../collection/list-data.js';
import { usualKeyOf } from '../../collection/paged-rows.js';
import { readAll, readSelected } from '../../collection/read-items.js';
import type { Requests } from '../../collection/requests.js';
import type { SelectionState } from '../../collection/selection-store.js';
import { sortType, type SortOrder } from '../../collection/sort-order.js';
import { HostStyleController } from '../../core/host-style-controller.js';
import {
  flag,
  integerFrom,
  keyword,
  numberWhere,
  text,
  zeroOrMore,
} from '../../core/property-types.js';
import { property, readInput } from '../../core/property.js';
import { warn } from '../../core/warn.js';
import { WordsController } from '../../i18n/words-controller.js';
import type { VirtualAxis } from '../../scroll/native-scroller.js';
import type { ScrollPhysicsController } from '../../scroll/scroll-physics-controller.js';
import { forbids, type FlickableDirection } from '../../scroll/settings.js';
import { ValueSetController } from '../../theming/value-set-controller.js';
import type { AxisName } from '../../util/point.js';
import {
  listEnd,
  listStart,
  positionModes,
  type Anchor,
  type PositionMode,
} from '../../virtual/anchor.js';
import { ChildWatcher } from '../../virtual/child-watcher.js';
import { LineLayout, longestView } from '../../virtual/line-layout.js';
import { LineSizes, type Sizes } from '../../virtual/line-sizes.js';
import { allLines } from '../../virtual/line.js';
import { PageLines } from '../../virtual/page-lines.js';
import type { PlaceKeeper } from '../../saving/place-keeper.js';
import { ScrollView } from '../scroll-view/scroll-view.js';
import { styles } from './collection-view.styles.js';
import { holderNames } from './holder-names.js';
import { rowElement, type CollectionKind, type ListContext } from './list-context.js';
import { ListEvents } from './list-events.js';
import { ListFocus } from './list-focus.js';
import { ListInput } from './list-input.js';
import { ModelLoader } from './model-loader.js';
import { renderNotice } from './notice.js';
import { RowAttributes } from './row-attributes.js';
import { RowSupply } from './row-supply.js';

/** The rows from `start` up to, but not including, `end`. */
export interface RowRange {
  readonly start: number;
  readonly end: number;
}

/** Which of a collection's items to give. */
export interface ReadOptions {
  /** Only those that are selected. */
  readonly selected?: boolean;
}

/** What a kind of collection has to work with. */
export interface CollectionParts<Host> extends ListContext<Host> {
  readonly physics: ScrollPhysicsController;
  readonly focus: ListFocus;
  readonly input: ListInput;
  readonly words: WordsController;
  readonly requests: Requests;
  /** Has the next update ask for the rows afresh. */
  readonly noteChange: () => void;
  /** Runs any update that is due. */
  readonly flush: () => void;
}

const modeType = keyword(positionModes, { start: 'beginning' });

/**
 * What a list, a grid, a tree and a table share: their data, the current item and the selection.
 *
 * @fires {CustomEvent<{ index: number, item: unknown }>} u-activated - The user clicked a row, or pressed Enter on it.
 * @fires {CustomEvent<{ index: number, item: unknown }>} u-current-changed - `currentIndex` changed.
 * @fires {CustomEvent<{ count: number }>} u-selection-changed - The selection changed.
 * @fires {CustomEvent<{ count: number }>} u-end-reached - The view came near the last row. It fires again once the count has changed, or the view has been away.
 * @fires {CustomEvent<{ count: number }>} u-loaded - New data, a new order or a new filter is on show, and nothing more is awaited.
 * @fires {CustomEvent<{ error: unknown }>} u-load-failed - The data source threw, took too long, or gave an answer that cannot be right.
 */
export abstract class CollectionView extends ScrollView {
  static override styles: CSSResultGroup = [ScrollView.styles, liveRegionStyles, styles];

  /** Gives rows on request, in place of `model`. Another function starts afresh. */
  @property(dataSourceType) dataSource: DataSource | undefined = undefined;

  /** How many milliseconds the data source may take. With 0, there is no limit. */
  @property(zeroOrMore) loadTimeout = 30000;

  /** The fields to sort by, as `{ field, direction }`, or as text such as `size descending, name`. */
  @property(sortType) sort: readonly SortOrder[] = [];

  /** Shows only the items that have each of these words, whatever their case and accents. */
  @property(text) filterText = '';

  /** Where `filterText` looks: the names of fields, or `(item, index) => text`. Unset, it looks at all. */
  @property(readerType) filterOf: string | ItemFunction = '';

  /** An item's identity: the name of a field, or `(item, index) => key`. Unset, it is the item itself. */
  @property(readerType) keyOf: string | ItemFunction = '';

  /** Whether an item's row is disabled: the name of a field, or `(item, index) => boolean`. */
  @property(readerType) disabledOf: string | ItemFunction = '';

  /** How many rows the user can select. */
  @property(keyword(['none', 'single', 'multiple'])) selectionMode: 'none' | 'single' | 'multiple' =
    'none';

  /** Makes a click toggle its row, and shows check boxes. Selection is multiple unless set to single. */
  @property(flag) selectMode = false;

  /** Lets a mouse select the rows' text, instead of dragging the list and swiping its rows. */
  @property(flag) selectByMouse = false;

  /** `u-end-reached` fires when no more than this many rows lie beyond the view. */
  @property(integerFrom(0)) endThreshold = 5;

  /** Stops the user from scrolling and choosing, and dims the rows. */
  @property(flag) disabled = false;

  /**
   * A web view has an event of this name too, with another detail.
   *
   * @ignore
   */
  declare addEventListener: ((
    type: 'u-load-failed',
    listener: (event: CustomEvent<{ error: unknown }>) => void,
    options?: boolean | AddEventListenerOptions,
  ) => void) &
    HTMLElement['addEventListener'];

  protected abstract readonly kind: CollectionKind;

  readonly #data: ListData = new ListData(this, () =>
    allLines(this.#layout.source)
      .filter((row) => rowElement(row).hasAttribute('disabled'))
      .map(({ index }) => index),
  );
  readonly #layout: LineLayout = new LineLayout(
    {
      host: this,
      physics: this.physics,
      box: (name): HTMLElement => this.shadowRoot?.querySelector(`.${name}`) as HTMLElement,
      stickyInset: (index): number => this.kind.stickyInset?.(index) ?? 0,
      stickyEndInset: (): number => this.kind.stickyEndInset?.() ?? 0,
      fitAcross: (): Anchor | undefined => this.kind.fitAcross?.(),
      draggedIndex: (): number => this.#data.dragged.first,
      commit: (): void => this.#commit(),
      onRender: (): void => {
        this.kind.onRender?.();
        this.#rowAttributes.apply();
      },
      onLayout: (): void => {
        if (this.#focus.isInside) this.#focus.take();
        this.#supply.want();
        this.#supply.checkKeys();
        this.#limitHeight();
      },
      onView: (): void => {
        this.kind.onView?.();
        this.#events.reportEnd();
      },
    },
    this.createSizes(),
    new PageLines(this, () => this.#data.items, false),
  );
  readonly #context = {
    host: this,
    data: this.#data,
    layout: this.#layout,
    words: new WordsController(this),
    kind: (): CollectionKind => this.kind,
    commit: (): void => this.#commit(),
    flush: (): void => this.#flush(),
  };
  readonly #focus: ListFocus = new ListFocus(this.#context);
  readonly #supply: RowSupply = new RowSupply(this.#context);
  readonly #loader: ModelLoader = new ModelLoader({
    ...this.#context,
    focus: this.#focus,
    supply: this.#supply,
  });
  readonly #rowAttributes: RowAttributes = new RowAttributes({
    ...this.#context,
    focus: this.#focus,
  });
  readonly #events: ListEvents = new ListEvents({
    ...this.#context,
    takeLoaded: (): boolean => this.#supply.takeLoaded(),
  });
  readonly #children = new ChildWatcher(
    this,
    () => this.#layout.source,
    Object.values(holderNames),
  );
  readonly #waits: (() => void)[] = [];
  #model?: ListModel;
  #needsShowing = false;
  #revealsCurrent = false;
  #isTooTall = false;

  protected readonly parts: CollectionParts<this> = {
    ...this.#context,
    physics: this.physics,
    focus: this.#focus,
    input: new ListInput({ ...this.#context, focus: this.#focus }),
    requests: this.#supply.requests,
    noteChange: (): void => this.#supply.noteChange(),
  };

  constructor() {
    super();
    new AriaController(this, () => this.renderRoot.querySelector('.collection'));
    new ValueSetController(this, () => ({
      disabled: this.disabled,
      highlighted: false,
      focused: false,
    }));
    new HostStyleController(this, () => (this.#isTooTall ? ':host{max-height:100vh}' : undefined));
    this.physics.adjust({
      interactive: (value) => value && !this.disabled && !this.#layout.lockedAnchor,
      flickableDirection: (value) =>
        value === 'auto-flick-direction' ? this.usualDirection : value,
    });
  }

  /** An array, or a count of rows, up to 100 million. Assign it again after changing it in place. */
  @property(modelType)
  get model(): ListModel | undefined {
    return this.#model;
  }

  set model(model: ListModel | undefined) {
    this.#model = model;
    this.#supply.invalidate();
    this.requestUpdate();
  }

  /** The row that the keyboard is on, or -1. Setting it brings the row into view. */
  @property(integerFrom(-1))
  get currentIndex(): number {
    return this.#flushedData().current.first;
  }

  set currentIndex(index: number | undefined) {
    const { current, selection } = this.#data;
    // A framework writes back what the user did, which must not end a range.
    if (index !== current.first) selection.assignRangeStart(index ?? -1);
    this.#revealsCurrent ||= index !== current.first;
    current.assign(index ?? -1);
    this.requestUpdate();
  }

  /** The selected rows, in order. They follow their items when the model changes. */
  @property(indexListType)
  get selectedIndices(): readonly number[] {
    return [...this.#flushedData().selection.indexes];
  }

  set selectedIndices(indices: readonly number[] | undefined) {
    this.#data.selection.assign(IndexSet.of(indices ?? []));
    this.requestUpdate();
  }

  /** The selected items, with those that a filter or a closed branch hides, but not those that were never loaded. */
  get selectedItems(): unknown[] {
    return this.#flushedData().selection.store.items();
  }

  /** The selection in a form for a server: the items with these `keys`, or with `all`, every item but those. */
  get selectionState(): SelectionState {
    return this.#flushedData().selection.store.keys;
  }

  /** How many items are selected. */
  get selectedCount(): number {
    return this.#flushedData().selection.size;
  }

  /** How many rows there are. */
  get count(): number {
    return this.#flushedData().items.count;
  }

  /** Whether it is waiting for a data source, or for a long sort or filter. */
  get loading(): boolean {
    this.#flush();
    return this.#supply.requests.isLoading;
  }

  /** The rows that are rendered, as `u-range-changed` last gave them. */
  get renderedRange(): RowRange {
    this.#flush();
    return this.#layout.range;
  }

  /** The element of the current row, if that is rendered. */
  get currentItem(): HTMLElement | null {
    return this.itemAtIndex(this.currentIndex);
  }

  /** The element of a row, if that is rendered. */
  itemAtIndex(index: number): HTMLElement | null {
    this.#flush();
    const row = this.#layout.lineAt(index);
    return row ? rowElement(row) : null;
  }

  /** The item of a row, after any sort and filter. It is `undefined` until it has loaded. */
  dataAt(index: number): unknown {
    return this.#flushedData().describe(index).item;
  }

  /** The items of all rows in order, or the selected ones. It fetches those that are not loaded, up to a million. */
  async readItems(options: ReadOptions = {}): Promise<unknown[]> {
    while (this.loading && this.isConnected) await this.#nextUpdate();
    const { items, selection } = this.#data;
    const keyOf = readerFor(this, 'keyOf', this.keyOf);
    return options.selected
      ? readSelected(
          items,
          selection.store,
          (item, index) => keyOf?.(item, index) ?? usualKeyOf(item) ?? item,
        )
      : readAll(items);
  }

  /** Asks the data source again, or reads the model again. The place and the selection stay. */
  reload(): void {
    this.#supply.reload();
    this.requestUpdate();
  }

  /** The index of the row that a node is in, such as the target of an event, or -1. */
  indexOf(node: EventTarget | null): number {
    this.#flush();
    return this.#layout.lineOf(node as Node | null)?.index ?? -1;
  }

  /** Whether a row is selected. */
  isSelected(index: number): boolean {
    return this.#flushedData().selection.has(index);
  }

  /** Selects every row that is not disabled. */
  selectAll(): void {
    this.#flushedData().selection.selectAll();
    this.requestUpdate();
  }

  /** Selects no row. */
  clearSelection(): void {
    this.selectedIndices = [];
  }

  /** Scrolls a row to `beginning`, `center` or `end`, or just enough to `contain` it or make it `visible`. */
  positionViewAtIndex(index: number, mode: PositionMode = 'beginning'): void {
    const count = this.isConnected ? this.count : Infinity;
    const rows = numberWhere(
      count > 0 ? `the index of a row, from 0 to ${count - 1}` : 'it once the list has rows',
      (number) => Number.isInteger(number) && number >= 0 && number < count,
    );
    const row = readInput(this, 'index', rows, index);
    if (row !== undefined)
      this.#layout.reveal(row, readInput(this, 'mode', modeType, mode) ?? 'beginning');
  }

  /** Scrolls to the very start, with the header. */
  positionViewAtBeginning(): void {
    this.#flush();
    this.#layout.scrollTo(listStart);
  }

  /** Scrolls to the very end, with the footer. */
  positionViewAtEnd(): void {
    this.#flush();
    this.#layout.scrollTo(listEnd);
  }

  /** Focuses the current row, or else the first one in view. */
  override focus(options?: FocusOptions): void {
    const { items, current } = this.#flushedData();
    if (items.has(current.first) && !options?.preventScroll) this.#layout.reveal(current.first);
    const row = this.#focus.tabStop;
    if (row) this.#focus.targetIn(row).focus({ ...options, preventScroll: true });
    else super.focus(options);
  }

  override scrollTo(options?: ScrollToOptions): void;
  override scrollTo(x: number, y: number): void;
  override scrollTo(...args: unknown[]): void {
    const [options] = args as [ScrollToOptions | undefined];
    this.#layout.isSmoothScrolling = options?.behavior === 'smooth';
    super.scrollTo(...(args as [ScrollToOptions]));
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#supply.requests.setPaused(false);
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#supply.requests.setPaused(true);
    this.kind.disconnect?.();
    this.#layout.disconnect();
    this.#endWaits();
  }

  protected get longAxis(): AxisName {
    return 'y';
  }

  protected get usualDirection(): FlickableDirection {
    return this.longAxis === 'y' ? 'vertical-flick' : 'horizontal-flick';
  }

  protected override get dragsWithMouse(): boolean {
    return !this.selectByMouse;
  }

  protected override get virtualAxis(): VirtualAxis {
    return this.#layout.axis;
  }

  protected override get needsTabStop(): boolean {
    return this.#data.items.count === 0 && super.needsTabStop;
  }

  protected override contentSize(name: AxisName): number {
    const size = super.contentSize(name);
    const { axis } = this.#layout;
    return name === axis.name ? size + axis.surplus : size;
  }

  /** Reading the position must see a model that was only just assigned. */
  protected override renderedPhysics(): ScrollPhysicsController {
    this.#flush();
    return super.renderedPhysics();
  }

  protected override performUpdate(): void {
    if (this.updating || this.#layout.isBusy) return;
    super.performUpdate();
    if (!this.#needsShowing) return;
    this.#needsShowing = false;
    // This fires events, whose listeners may change the list, so it must come after Lit's update.
    this.#targetCurrent();
    this.#layout.setAxis(this.longAxis);
    this.#rowAttributes.invalidate();
    this.#layout.update();
    this.#events.reportChanges();
    this.#endWaits();
  }

  /** The model is loaded before the render, which needs the count. */
  protected override willUpdate(): void {
    if (!this.isHydrated) return;
    // ARIA allows a list no children but its items, so its button must not be among the rows.
    for (const pull of this.querySelectorAll(':scope > u-pull-to-refresh:not([slot])'))
      pull.slot = 'header';
    const newIndexOf = this.#loader.load();
    this.#data.resolve();
    this.kind.prepare?.(newIndexOf ?? ((index): number => index), !!newIndexOf);
  }

  protected override updated(): void {
    super.updated();
    this.#needsShowing = this.isHydrated;
  }

  /** Rows that were never drawn have only a guessed size, so a place among them is kept by its row. */
  protected override get placeKeeper(): PlaceKeeper {
    return {
      read: (): number[] => {
        const { sizes, view } = this.#layout;
        const index = sizes.indexAt(view.start);
        return [index, sizes.offsetOf(index) - view.start];
      },
      restore: ([index, distance = 0]): boolean => {
        if (index === undefined) return true;
        if (index >= this.#data.items.count || this.#layout.isBusy) return false;
        this.#layout.scrollTo({ index: Math.trunc(index), distance: () => distance });
        return true;
      },
    };
  }

  protected createSizes(): Sizes {
    return new LineSizes();
  }

  /** The rows between a header and a footer. `role` is that of a collection that has rows. */
  protected renderRows(role: 'list' | 'listbox' | 'tree'): TemplateResult {
    const { items, selection } = this.#data;
    const isLocked = !!this.#layout.lockedAnchor;
    const isEmpty = this.isHydrated && items.count === 0;
    const selects = selection.mode !== 'none' && !isEmpty;
    const across = this.longAxis === 'y' ? 'x' : 'y';
    const scrollsAcross = !forbids(this.physics.settings.flickableDirection, across);
    const orientation = this.longAxis === 'y' ? 'vertical' : 'horizontal';
    return html`
      <div part="content" ?data-scrolls-across=${scrollsAcross}>
        <div class="header" ?inert=${isLocked}><slot name="header"></slot></div>
        <div class="lines">
          ${this.kind.headingFor ? html`<div class="pinned"><slot name="heading"></slot></div>` : nothing}
          <div
            class="window collection"
            part="rows"
            tabindex="-1"
            role=${isEmpty ? 'group' : role}
            aria-orientation=${ifDefined(selects ? orientation : undefined)}
            aria-multiselectable=${ifDefined(selects ? selection.mode === 'multiple' : undefined)}
            aria-disabled=${ifDefined(this.disabled || undefined)}
            aria-busy=${ifDefined(this.#supply.requests.isLoading || undefined)}
          >
            <slot name="rows"></slot>${this.kind.takesChildren ? html`<slot></slot>` : nothing}
          </div>
        </div>
        ${renderNotice(this.parts)}
        <div class="footer" ?inert=${isLocked}><slot name="footer"></slot></div>
        <div aria-live="polite"></div>
      </div>
    `;
  }

  /** For public members, which must see properties and children that were only just changed. */
  #flushedData(): ListData {
    this.#flush();
    return this.#data;
  }

  #flush(): void {
    if (this.updating || !this.isConnected || this.#layout.isBusy) return;
    this.#children.check();
    this.performUpdate();
  }

  #nextUpdate(): Promise<void> {
    return new Promise((resolve) => this.#waits.push(resolve));
  }

  #endWaits(): void {
    for (const resolve of this.#waits.splice(0)) resolve();
  }

  #commit(): void {
    this.requestUpdate();
    this.#flush();
  }

  #targetCurrent(): void {
    const { items, current } = this.#data;
    if (!this.#revealsCurrent || !items.has(current.first)) return;
    this.#revealsCurrent = false;
    const anchor = this.#layout.anchorFor(current.first, 'contain');
    if (anchor) this.#layout.setTarget(anchor);
  }

  #limitHeight(): void {
    const { axis, source } = this.#layout;
    if (this.#isTooTall || !source.isVirtual || axis.view <= longestView) return;
    this.#isTooTall = true;
    this.requestUpdate();
    warn(
      this,
      'it is as tall as all its rows, and is cut to the height of the window. Give it a height.',
    );
  }
}

declare global {
  interface HTMLElementEventMap {
    'u-activated': CustomEvent<RowDetail>;
    'u-expanded-changed': CustomEvent<RowDetail>;
    'u-selection-changed': CustomEvent<{ count: number }>;
    'u-end-reached': CustomEvent<{ count: number }>;
    'u-loaded': CustomEvent<{ count: number }>;
  }
}
