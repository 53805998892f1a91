import { announce } from '../../a11y/live-region.js';
import { IndexSet } from '../../collection/index-set.js';
import { ListData } from '../../collection/list-data.js';
import type { ScrollPhysicsController } from '../../scroll/scroll-physics-controller.js';
import type { AxisName } from '../../util/point.js';
import { anchorFor, type Anchor, type PositionMode } from '../../virtual/anchor.js';
import { RowLayout } from '../../virtual/line-layout.js';
import { allRows, isMarkedDisabled, type Row, type RowSource } from '../../virtual/line.js';
import { DelegateRows } from '../../virtual/recycled-lines.js';
import { Sections } from '../../virtual/section-headings.js';
import { FilledRow } from './fill-expansion.js';
import { ListEvents, type RowDetail } from './list-events.js';
import { ListFocus } from './list-focus.js';
import { ListInput } from './list-input.js';
import type { ListSettings } from './list-settings.js';
import { ModelLoader } from './model-loader.js';
import { RowMarks } from './row-attributes.js';
import { Reorder } from './row-reordering.js';

/** The parts of a list view, and the order that they work in. */
export class ListCore {
  readonly host: ListSettings;
  readonly physics: ScrollPhysicsController;
  /** Brings the list up to date with its properties and children now. */
  readonly flush: () => void;
  readonly data: ListData = new ListData();
  readonly layout: RowLayout;
  readonly sections: Sections;
  readonly filledRow: FilledRow = new FilledRow(this);
  readonly focus: ListFocus;
  readonly reorder: Reorder;

  readonly #loader: ModelLoader;
  readonly #marks = new RowMarks(this);
  readonly #events = new ListEvents(this);
  #axisName: AxisName = 'y';

  constructor(host: ListSettings, physics: ScrollPhysicsController, flush: () => void) {
    this.host = host;
    this.physics = physics;
    this.flush = flush;
    this.sections = new Sections(this);
    this.#loader = new ModelLoader(this);
    this.layout = new RowLayout({
      host,
      physics,
      axisName: (): AxisName => this.#axisName,
      source: (): RowSource => this.source,
      // A framework renders only the range, and a dragged row must not leave the pointer.
      heldIndex: (): number => (this.drawsRows ? -1 : this.data.dragged.first),
      onRows: (): void => {
        this.#marks.apply();
        this.filledRow.draw();
      },
      onLayout: (): void => {
        if (this.focus.isInside) this.focus.take();
      },
      onView: (): void => {
        this.sections.pin();
        this.reorder.draw();
        this.#events.reportEnd();
      },
    });
    this.focus = new ListFocus(this);
    this.reorder = new Reorder(this);
    new ListInput(this);
  }

  get source(): RowSource {
    return this.#loader.source;
  }

  /** Whether the rows are the list's own, and not the page's. */
  get drawsRows(): boolean {
    return this.source instanceof DelegateRows;
  }

  get selectionMode(): ListSettings['selectionMode'] {
    const { selectionMode, selectMode } = this.host;
    return selectMode && selectionMode === 'none' ? 'multiple' : selectionMode;
  }

  /** Takes in the properties and the children. It comes before the render, which needs the count. */
  load(): void {
    // Its button must not be among the rows, where a list may hold nothing else.
    for (const pull of this.host.querySelectorAll(':scope > u-pull-to-refresh:not([slot])'))
      pull.slot = 'header';
    const moved = this.#loader.load();
    this.data.attachMarks();
    this.reorder.land();
    const { selection, items } = this.data;
    if (this.selectionMode === 'single' && selection.indexes.size > 1)
      selection.set(selection.first, items);
    this.filledRow.update(this.filledRow.index < 0 ? -1 : moved(this.filledRow.index));
  }

  /** Shows what was loaded. Listeners may change the list, so this must not be inside an update. */
  show(): void {
    const name = this.host.orientation === 'vertical' ? 'y' : 'x';
    if (name !== this.#axisName) this.layout.turn(() => (this.#axisName = name));
    this.#marks.invalidate();
    this.layout.update();
    this.#events.reportChanges();
  }

  /** Asks for a change of `data` to be shown. */
  changed(): void {
    this.host.requestUpdate();
  }

  /** Shows a change of `data` at once. */
  commit(): void {
    this.changed();
    this.flush();
  }

  rowAt(index: number): Row | undefined {
    return allRows(this.source).find((row) => row.index === index);
  }

  rowOf(node: Node | null): Row | undefined {
    return allRows(this.source).find(({ box }) => box.contains(node));
  }

  describe(index: number): RowDetail {
    const { items } = this.data;
    return { index, item: items.has(index) ? items.at(index) : undefined };
  }

  selectAll(): void {
    const { selection, items } = this.data;
    const all = new IndexSet([{ start: 0, end: items.count }]);
    selection.set(selection.indexes.with(this.enabledAmong(all)), items);
  }

  /** Whether the model, or else the row's own attribute, disables a row. */
  isDisabled(index: number): boolean {
    const row = this.rowAt(index);
    return this.data.isDisabled(index) || (!!row && isMarkedDisabled(row));
  }

  /** It looks at every index only if the model can say which are disabled. */
  enabledAmong(indexes: IndexSet): IndexSet {
    const { data, source } = this;
    const enabled = data.disabledOf ? indexes.filter((index) => !data.isDisabled(index)) : indexes;
    return allRows(source)
      .filter((row) => isMarkedDisabled(row) && !data.isDisabled(row.index))
      .reduce((rest, { index }) => rest.without(index), enabled);
  }

  goTo(anchor: Anchor): void {
    this.physics.cancelFlick();
    this.layout.aimAt(anchor);
    this.commit();
  }

  reveal(index: number, mode: PositionMode): void {
    const anchor = this.anchorFor(index, mode);
    if (anchor) this.goTo(anchor);
    else this.commit();
  }

  anchorFor(index: number, mode: PositionMode): Anchor | undefined {
    const { layout, sections } = this;
    const inset = (): number => layout.frame.inset + sections.coverOf(index);
    layout.follow();
    return anchorFor(index, mode, layout.sizes, layout.view, inset);
  }

  /** Tells screen readers of something that moves no focus. */
  announce(text: string): void {
    announce(this.host, text);
  }
}
