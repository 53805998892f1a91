import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { ifDefined } from 'lit/directives/if-defined.js';
import { AriaController } from '../../a11y/aria-controller.js';
import { liveRegionStyles } from '../../a11y/live-region.js';
import { indexListType, IndexSet } from '../../collection/index-set.js';
import '../../collection/item-events.js';
import { readerType, type ItemFunction } from '../../collection/item-reader.js';
import { modelType, type ListModel } from '../../collection/items.js';
import { ListData, type RowDetail } from '../../collection/list-data.js';
import { HostStyleController } from '../../core/host-style-controller.js';
import {
  flag,
  integerFrom,
  keyword,
  numberWhere,
  type PropertyType,
} from '../../core/property-types.js';
import { property, readInput } from '../../core/property.js';
import { warn } from '../../core/warn.js';
import type { VirtualAxis } from '../../scroll/native-scroller.js';
import type { ScrollPhysicsController } from '../../scroll/scroll-physics-controller.js';
import { forbids } from '../../scroll/settings.js';
import { ValueSetController } from '../../theming/value-set-controller.js';
import type { AxisName } from '../../util/point.js';
import { listEnd, listStart, positionModes, type PositionMode } from '../../virtual/anchor.js';
import { ChildWatcher } from '../../virtual/child-watcher.js';
import { LineLayout, longestView } from '../../virtual/line-layout.js';
import { allLines } from '../../virtual/line.js';
import { PageLines } from '../../virtual/page-lines.js';
import { SectionHeadings } from '../../virtual/section-headings.js';
import { ScrollView } from '../scroll-view/scroll-view.js';
import { FillExpansion } from './fill-expansion.js';
import { rowElement, type ListContext } from './list-context.js';
import { ListEvents } from './list-events.js';
import { ListFocus } from './list-focus.js';
import { ListInput } from './list-input.js';
import { styles } from './list-view.styles.js';
import { ModelLoader } from './model-loader.js';
import { RowAttributes } from './row-attributes.js';
import { RowReordering } from './row-reordering.js';
import { holders } from './rows.styles.js';

export type { ItemFunction, ListModel, PositionMode, RowDetail };

/** The rows from `start` up to, but not including, `end`. */
export interface RowRange {
  readonly start: number;
  readonly end: number;
}

const functionType: PropertyType<ItemFunction> = {
  allowed: 'a function, or leave it unset and give the list a <template>',
  parse: (input) => (typeof input === 'function' ? (input as ItemFunction) : undefined),
};

const modeType = keyword(positionModes, { start: 'beginning' });

/**
 * A list of any length, that renders only the rows near its view. Give it a height.
 *
 * @slot - A `<template>` for the rows, or the rows themselves.
 * @slot header - Before the rows. It scrolls with them.
 * @slot footer - After the rows.
 * @slot empty - In place of the rows when there are none.
 * @slot section - A `<template>` for the headings of sections, with `{{section}}`.
 * @slot rows - Holds the rows and headings that the list draws itself.
 * @slot heading - Holds the heading that the list keeps at the start of the view.
 * @csspart content - The box around the header, the rows and the footer.
 * @csspart rows - The box around the rendered rows, which has the role.
 * @csspart empty - The box around the `empty` slot.
 * @csspart scrollbar - The scrollbar. It exists only once it is needed.
 * @csspart trough - The length that the thumb slides along.
 * @csspart thumb - The handle of the scrollbar.
 * @csspart stepper - Each arrow of the scrollbar.
 * @fires {CustomEvent<{ start: number, end: number }>} u-range-changed - With no delegate or template: render the rows from `start` up to, but not including, `end`.
 * @fires {CustomEvent<{ index: number, item: unknown }>} u-activated - The user clicked a row, or pressed Enter on it.
 * @fires {CustomEvent<{ index: number, item: unknown }>} u-current-changed - `currentIndex` changed.
 * @fires {CustomEvent<{ index: number, item: unknown }>} u-expanded-changed - `expandedIndex` changed.
 * @fires {CustomEvent<{ count: number }>} u-selection-changed - `selectedIndices` changed.
 * @fires {CustomEvent<{ from: number, to: number, item: unknown }>} u-reorder - The user moved a row. Unless this is cancelled, a list that draws an array takes a reordered copy as its `model`.
 * @fires {CustomEvent<{ count: number }>} u-end-reached - The view came near the last row. It fires again once the count has changed, or the view has been away.
 */
export class ListView extends ScrollView {
  static override styles: CSSResultGroup = [ScrollView.styles, liveRegionStyles, styles];

  /** Draws a row: `(item, index)` gives a Lit template, a node, or a string that shows as text. */
  @property(functionType) delegate: ItemFunction | undefined = undefined;

  /** An item's identity: the name of a field, or `(item, index) => key`. Unset, it is the item itself. */
  @property(readerType) keyOf: string | ItemFunction = '';

  /** An item's section: the name of a field, or `(item, index) => name`. A heading marks each change. */
  @property(readerType) sectionOf: string | ItemFunction = '';

  /** Whether an item's row is disabled: the name of a field, or `(item, index) => boolean`. */
  @property(readerType) disabledOf: string | ItemFunction = '';

  /** Draws a heading: `(name, index)` gives what a `delegate` may. */
  @property(functionType) sectionDelegate: ItemFunction | undefined = undefined;

  /** The way that the rows follow each other. */
  @property(keyword(['vertical', 'horizontal'])) orientation: 'vertical' | 'horizontal' =
    'vertical';

  /** How many rows the user can select. */
  @property(keyword(['none', 'single', 'multiple'])) selectionMode: 'none' | 'single' | 'multiple' =
    'none';

  /** Makes a click toggle its row, and shows the check boxes of list items. Selection is multiple unless set to single. */
  @property(flag) selectMode = false;

  /** Lets a mouse select the rows' text, instead of dragging the list and swiping its rows. */
  @property(flag) selectByMouse = false;

  /** Lets the user reorder the rows, and shows the handles of list items. */
  @property(flag) dragMode = false;

  /** What a list item's `expanded` does: closes the others, leaves them, or fills the view. */
  @property(keyword(['single', 'multiple', 'fill'], { exclusive: 'single' }))
  expansionMode: 'single' | 'multiple' | 'fill' = 'single';

  /** `u-end-reached` fires when no more than this many rows lie beyond the view. */
  @property(integerFrom(0)) endThreshold = 5;

  /** Stops the user from scrolling and choosing, and dims the rows. */
  @property(flag) disabled = false;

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
      stickyInset: (index): number => this.#headings.insetAt(index),
      draggedIndex: (): number => this.#data.dragged.first,
      commit: (): void => this.#commit(),
      onRender: (): void => {
        this.#rowAttributes.apply();
        this.#expansion.draw();
      },
      onLayout: (): void => {
        if (this.#focus.isInside) this.#focus.take();
      },
      onView: (): void => {
        this.#headings.pin();
        this.#reordering.draw();
        this.#events.reportEnd();
      },
    },
    new PageLines(this, () => this.#data.items, false),
  );
  readonly #context: ListContext<ListView> = {
    host: this,
    data: this.#data,
    layout: this.#layout,
    commit: (): void => this.#commit(),
  };
  readonly #headings = new SectionHeadings(this, this.#layout, holders);
  readonly #focus = new ListFocus({ ...this.#context, flush: (): void => this.#flush() });
  readonly #expansion = new FillExpansion({ ...this.#context, focus: this.#focus });
  readonly #reordering = new RowReordering({ ...this.#context, physics: this.physics });
  readonly #parts = {
    ...this.#context,
    headings: this.#headings,
    focus: this.#focus,
    expansion: this.#expansion,
  };
  readonly #loader = new ModelLoader(this.#parts);
  readonly #rowAttributes = new RowAttributes(this.#parts);
  readonly #events = new ListEvents(this.#context);
  readonly #children = new ChildWatcher(this, () => this.#layout.source, Object.values(holders));
  #model?: ListModel;
  #needsShowing = false;
  #revealsCurrent = false;
  #isTooTall = false;

  constructor() {
    super();
    new ListInput({ ...this.#parts, reordering: this.#reordering });
    new AriaController(this, () => this.renderRoot.querySelector('[part=rows]'));
    new ValueSetController(this, () => ({
      disabled: this.disabled,
      highlighted: false,
      focused: false,
    }));
    new HostStyleController(this, () => (this.#isTooTall ? ':host{max-height:100vh}' : undefined));
    this.physics.adjust({
      interactive: (value) => value && !this.disabled && !this.#layout.lockedAnchor,
      flickableDirection: (value) =>
        value === 'auto-flick-direction' ? `${this.orientation}-flick` : value,
    });
  }

  /** An array, or a count of rows, up to 100 million. Assign it again after changing it in place. Unset, the children are the rows. */
  @property(modelType)
  get model(): ListModel | undefined {
    return this.#model;
  }

  set model(model: ListModel | undefined) {
    this.#model = model;
    this.#loader.invalidate();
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

  /** The row that fills the view, or -1. The list does not scroll until it is closed. */
  @property(integerFrom(-1))
  get expandedIndex(): number {
    return this.#flushedData().filled.first;
  }

  set expandedIndex(index: number | undefined) {
    this.#data.filled.assign(index ?? -1);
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

  /** The items of the selected rows. */
  get selectedItems(): unknown[] {
    const { selection, items } = this.#flushedData();
    return Array.from(selection.indexes.without(items.count, Infinity), (index) => items.at(index));
  }

  /** How many rows are selected. */
  get selectedCount(): number {
    return this.#flushedData().selection.indexes.size;
  }

  /** How many rows there are. */
  get count(): number {
    return this.#flushedData().items.count;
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

  /** The index of the row that a node is in, such as the target of an event, or -1. */
  indexOf(node: EventTarget | null): number {
    this.#flush();
    return this.#layout.lineOf(node as Node | null)?.index ?? -1;
  }

  /** Whether a row is selected. */
  isSelected(index: number): boolean {
    return this.#flushedData().selection.indexes.has(index);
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
    if (row) rowElement(row).focus({ ...options, preventScroll: true });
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
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#reordering.cancel();
    this.#layout.disconnect();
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
    this.#layout.setAxis(this.orientation === 'vertical' ? 'y' : 'x');
    this.#rowAttributes.invalidate();
    this.#layout.update();
    this.#events.reportChanges();
    this.#limitHeight();
  }

  /** The model is loaded before the render, which needs the count. */
  protected override willUpdate(): void {
    if (!this.isHydrated) return;
    // ARIA allows a list no children but its items, so its button must not be among the rows.
    for (const pull of this.querySelectorAll(':scope > u-pull-to-refresh:not([slot])'))
      pull.slot = 'header';
    const newIndexOf = this.#loader.load();
    this.#data.resolve();
    this.#reordering.finishDrop();
    this.#expansion.update(this.#expansion.index < 0 ? -1 : newIndexOf(this.#expansion.index));
  }

  protected override updated(): void {
    super.updated();
    this.#needsShowing = this.isHydrated;
  }

  protected override renderContent(): TemplateResult {
    const selectionMode = this.#data.selection.mode;
    const isLocked = !!this.#layout.lockedAnchor;
    const isEmpty = this.isHydrated && this.#data.items.count === 0;
    const isListBox = selectionMode !== 'none' && !isEmpty;
    const across = this.orientation === 'vertical' ? 'x' : 'y';
    const scrollsAcross = !forbids(this.physics.settings.flickableDirection, across);
    return html`
      <div part="content" ?data-scrolls-across=${scrollsAcross}>
        <div class="header" ?inert=${isLocked}><slot name="header"></slot></div>
        <div class="lines">
          <div class="pinned"><slot name="heading"></slot></div>
          <div
            class="window"
            part="rows"
            tabindex="-1"
            role=${isListBox ? 'listbox' : isEmpty ? 'group' : 'list'}
            aria-orientation=${ifDefined(isListBox ? this.orientation : undefined)}
            aria-multiselectable=${ifDefined(isListBox ? selectionMode === 'multiple' : undefined)}
            aria-disabled=${ifDefined(this.disabled || undefined)}
          >
            <slot name="rows"></slot><slot></slot>
          </div>
        </div>
        <div class="footer" ?inert=${isLocked}>
          ${isEmpty ? html`<div part="empty"><slot name="empty"></slot></div>` : nothing}
          <slot name="footer"></slot>
        </div>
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
  }
}
