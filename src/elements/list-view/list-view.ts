import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { ifDefined } from 'lit/directives/if-defined.js';
import { AriaController } from '../../a11y/aria-controller.js';
import { liveRegionStyles } from '../../a11y/live-region.js';
import { indexListType, IndexSet } from '../../collection/index-set.js';
import { HostStyleController } from '../../core/host-style-controller.js';
import { integerFrom, keyword, numberWhere } from '../../core/property-types.js';
import { property, readInput } from '../../core/property.js';
import { warn } from '../../core/warn.js';
import type { ScrollPhysicsController } from '../../scroll/scroll-physics-controller.js';
import { forbids } from '../../scroll/settings.js';
import type { VirtualAxis } from '../../scroll/virtual-axis.js';
import { ValueSetController } from '../../theming/value-set-controller.js';
import type { AxisName } from '../../util/point.js';
import { listEnd, listStart, positionModes, type PositionMode } from '../../virtual/anchor.js';
import { ChildWatcher } from '../../virtual/child-watcher.js';
import { longestView } from '../../virtual/line-layout.js';
import type { RowRange } from '../../virtual/line-window.js';
import { faceOf } from '../../virtual/line.js';
import { ScrollView } from '../scroll-view/scroll-view.js';
import { ListCore } from './list-core.js';
import { ListSettings } from './list-settings.js';
import { styles } from './list-view.styles.js';

export type { ItemFunction } from '../../collection/item-reader.js';
export type { ListModel } from '../../collection/items.js';
export type { RowDetail } from './list-events.js';
export type { PositionMode, RowRange };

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
export class ListView extends ListSettings {
  static override styles: CSSResultGroup = [ScrollView.styles, liveRegionStyles, styles];

  readonly #core: ListCore = new ListCore(this, this.physics, () => this.#flush());
  readonly #children = new ChildWatcher(this, () => this.#core.source);
  #needsShowing = false;
  #revealsCurrent = false;
  #isTooTall = false;

  constructor() {
    super();
    new AriaController(this, () => this.renderRoot.querySelector('[part=rows]'));
    new ValueSetController(this, () => ({
      disabled: this.disabled,
      highlighted: false,
      focused: false,
    }));
    new HostStyleController(this, () => (this.#isTooTall ? ':host{max-height:100vh}' : undefined));
    this.physics.adjust({
      interactive: (value) => value && !this.disabled && !this.#core.layout.lock,
      flickableDirection: (value) =>
        value === 'auto-flick-direction' ? `${this.orientation}-flick` : value,
    });
  }

  /** The row that the keyboard is on, or -1. Setting it brings the row into view. */
  @property(integerFrom(-1))
  get currentIndex(): number {
    return this.#data.current.first;
  }

  set currentIndex(index: number | undefined) {
    const { current, rangeStart } = this.#core.data;
    // A framework writes back what the user did, which must not end a range.
    if (index !== current.first) rangeStart.set(index ?? -1);
    this.#revealsCurrent ||= index !== current.first;
    current.set(index ?? -1);
    this.requestUpdate();
  }

  /** The row that fills the view, or -1. The list does not scroll until it is closed. */
  @property(integerFrom(-1))
  get expandedIndex(): number {
    return this.#data.filled.first;
  }

  set expandedIndex(index: number | undefined) {
    this.#core.data.filled.set(index ?? -1);
    this.requestUpdate();
  }

  /** The selected rows, in order. They follow their items when the model changes. */
  @property(indexListType)
  get selectedIndices(): readonly number[] {
    return [...this.#data.selection.indexes];
  }

  set selectedIndices(indices: readonly number[] | undefined) {
    this.#core.data.selection.set(IndexSet.of(indices ?? []));
    this.requestUpdate();
  }

  /** The items of the selected rows. */
  get selectedItems(): unknown[] {
    const { selection, items } = this.#data;
    return Array.from(selection.indexes.without(items.count, Infinity), (index) => items.at(index));
  }

  /** How many rows are selected. */
  get selectedCount(): number {
    return this.#data.selection.indexes.size;
  }

  /** How many rows there are. */
  get count(): number {
    return this.#data.items.count;
  }

  /** The rows that are rendered, as `u-range-changed` last gave them. */
  get renderedRange(): RowRange {
    this.#flush();
    return this.#core.layout.range;
  }

  /** The element of the current row, if that is rendered. */
  get currentItem(): HTMLElement | null {
    return this.itemAtIndex(this.currentIndex);
  }

  /** The element of a row, if that is rendered. */
  itemAtIndex(index: number): HTMLElement | null {
    this.#flush();
    const row = this.#core.rowAt(index);
    return row ? faceOf(row) : null;
  }

  /** The index of the row that a node is in, such as the target of an event, or -1. */
  indexOf(node: EventTarget | null): number {
    this.#flush();
    return this.#core.rowOf(node as Node | null)?.index ?? -1;
  }

  /** Whether a row is selected. */
  isSelected(index: number): boolean {
    return this.#data.selection.indexes.has(index);
  }

  /** Selects every row that is not disabled. */
  selectAll(): void {
    this.#flush();
    this.#core.selectAll();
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
      this.#core.reveal(row, readInput(this, 'mode', modeType, mode) ?? 'beginning');
  }

  /** Scrolls to the very start, with the header. */
  positionViewAtBeginning(): void {
    this.#flush();
    this.#core.goTo(listStart);
  }

  /** Scrolls to the very end, with the footer. */
  positionViewAtEnd(): void {
    this.#flush();
    this.#core.goTo(listEnd);
  }

  /** Focuses the current row, or else the first one in view. */
  override focus(options?: FocusOptions): void {
    this.#flush();
    const { data, focus } = this.#core;
    if (data.items.has(data.current.first) && !options?.preventScroll) {
      this.#core.reveal(data.current.first, 'contain');
    }
    const row = focus.tabStop;
    if (row) faceOf(row).focus({ ...options, preventScroll: true });
    else super.focus(options);
  }

  override scrollTo(options?: ScrollToOptions): void;
  override scrollTo(x: number, y: number): void;
  override scrollTo(...args: unknown[]): void {
    const [options] = args as [ScrollToOptions | undefined];
    this.#core.layout.glides = options?.behavior === 'smooth';
    super.scrollTo(...(args as [ScrollToOptions]));
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#core.reorder.cancel();
    this.#core.layout.disconnect();
  }

  protected override get dragsWithMouse(): boolean {
    return !this.selectByMouse;
  }

  protected override get virtualAxis(): VirtualAxis {
    return this.#core.layout.axis;
  }

  protected override get needsTabStop(): boolean {
    return this.#core.data.items.count === 0 && super.needsTabStop;
  }

  protected override contentSize(name: AxisName): number {
    const size = super.contentSize(name);
    const { axis } = this.#core.layout;
    return name === axis.name ? size + axis.surplus : size;
  }

  /** Reading the position must see a model that was only just assigned. */
  protected override get ready(): ScrollPhysicsController {
    this.#flush();
    return super.ready;
  }

  protected override performUpdate(): void {
    if (this.updating || this.#core.layout.isBusy) return;
    super.performUpdate();
    if (!this.#needsShowing) return;
    this.#needsShowing = false;
    this.#aimAtCurrent();
    this.#core.show();
    this.#limitHeight();
  }

  protected override willUpdate(): void {
    if (this.isHydrated) this.#core.load();
  }

  protected override updated(): void {
    super.updated();
    this.#needsShowing = this.isHydrated;
  }

  protected override renderContent(): TemplateResult {
    const { selectionMode, data, layout } = this.#core;
    const isEmpty = this.isHydrated && data.items.count === 0;
    const isListBox = selectionMode !== 'none' && !isEmpty;
    const across = this.orientation === 'vertical' ? 'x' : 'y';
    const scrollsAcross = !forbids(this.physics.settings.flickableDirection, across);
    return html`
      <div part="content" ?data-scrolls-across=${scrollsAcross}>
        <div class="header" ?inert=${!!layout.lock}><slot name="header"></slot></div>
        <div class="rows">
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
        <div class="footer" ?inert=${!!layout.lock}>
          ${isEmpty ? html`<div part="empty"><slot name="empty"></slot></div>` : nothing}
          <slot name="footer"></slot>
        </div>
        <div aria-live="polite"></div>
      </div>
    `;
  }

  get #data(): ListCore['data'] {
    this.#flush();
    return this.#core.data;
  }

  #flush(): void {
    if (this.updating || !this.isConnected || this.#core.layout.isBusy) return;
    this.#children.check();
    this.performUpdate();
  }

  #aimAtCurrent(): void {
    const { data, layout } = this.#core;
    if (!this.#revealsCurrent || !data.items.has(data.current.first)) return;
    this.#revealsCurrent = false;
    const anchor = this.#core.anchorFor(data.current.first, 'contain');
    if (anchor) layout.aimAt(anchor);
  }

  #limitHeight(): void {
    const { layout, source } = this.#core;
    if (this.#isTooTall || !source.isVirtual || layout.axis.view <= longestView) return;
    this.#isTooTall = true;
    this.requestUpdate();
    warn(
      this,
      'it is as tall as all its rows, and is cut to the height of the window. Give it a height.',
    );
  }
}
