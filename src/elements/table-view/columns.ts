import { fieldOf } from '../../collection/item-reader.js';
import type { PropertyType } from '../../core/property-types.js';
import { clamp } from '../../util/range.js';
import { sameItems } from '../../util/same-items.js';
import { functionRenderer, templateRenderer, type Renderer } from '../../virtual/renderers.js';
import { fromJson } from '../../util/from-json.js';
import type { TableColumn } from '../table-column/table-column.js';
import { textsOf } from './cell-values.js';

/** What the user may change about a column. Their order is that of the columns. */
export interface ColumnState {
  /** The column's field, or else its title. */
  readonly field: string;
  readonly width?: number;
  readonly hidden?: boolean;
}

export const columnStateType: PropertyType<readonly ColumnState[]> = {
  allowed: 'an array of { field, width, hidden }, or its JSON',
  parse: (input): readonly ColumnState[] | undefined => {
    const states = typeof input === 'string' ? fromJson(input || '[]') : input;
    const isValid =
      Array.isArray(states) && states.every((state) => typeof fieldOf(state, 'field') === 'string');
    return isValid ? states : undefined;
  },
};

export const narrowest = 40;
const widest = 10_000;

/** A `<u-table-column>` as it was last read. */
export class Column {
  readonly id: string;
  readonly element: TableColumn;
  readonly textOf: (value: unknown) => string;
  /** Set if the page draws the cells. */
  readonly renderer?: Renderer;

  constructor(id: string, element: TableColumn, language: string, renderer: Renderer | undefined) {
    this.id = id;
    this.element = element;
    this.textOf = textsOf(element, language);
    this.renderer = renderer;
  }

  get title(): string {
    return this.element.titleText || this.element.field;
  }

  get align(): string {
    const { align, format } = this.element;
    if (align !== 'auto') return align;
    return format === 'number' ? 'end' : 'start';
  }

  valueIn(item: unknown): unknown {
    const { field } = this.element;
    return field ? fieldOf(item, field) : undefined;
  }
}

/** A table's columns, in the order and at the widths that the user has given them. */
export class Columns {
  /** Frozen ones come first. */
  all: readonly Column[] = [];
  /** Counts the changes. */
  version = 0;

  readonly #host: HTMLElement;
  readonly #byDelegate = new WeakMap<TableColumn, Renderer>();
  #declared: readonly Column[] = [];
  #inputs: unknown[] = [];
  /** It may name columns that have yet to come, or have gone for now. */
  #states = new Map<string, ColumnState>();

  constructor(host: HTMLElement) {
    this.#host = host;
  }

  get shown(): Column[] {
    return this.all.filter((column) => !this.isHidden(column));
  }

  get state(): ColumnState[] {
    return this.all.map((column) => ({
      field: column.id,
      ...(this.widthOf(column) > 0 && { width: this.widthOf(column) }),
      hidden: this.isHidden(column),
    }));
  }

  set state(states: readonly ColumnState[]) {
    this.#states = new Map(states.map((state) => [state.field, withinLimits(state)]));
    this.#arrange();
  }

  read(language: string): void {
    const elements = [
      ...this.#host.querySelectorAll<TableColumn>(':scope > u-table-column:defined'),
    ];
    const renderers = elements.map((element) => this.#rendererOf(element));
    const inputs = [language, ...renderers, ...elements.flatMap(propertiesOf)];
    if (sameItems(inputs, this.#inputs)) return;
    this.#inputs = inputs;
    const ids = new Set<string>();
    this.#declared = elements.map((element, index) => {
      let id = element.field || element.titleText;
      if (!id || ids.has(id)) id += `#${index + 1}`;
      ids.add(id);
      return new Column(id, element, language, renderers[index]);
    });
    this.#arrange();
  }

  /** 0 for one that shares the room that is left. */
  widthOf(column: Column): number {
    const { width } = column.element;
    return this.#stateOf(column)?.width ?? (width && Math.max(narrowest, Math.round(width)));
  }

  isHidden(column: Column): boolean {
    return this.#stateOf(column)?.hidden ?? !!column.element.hidden;
  }

  change(column: Column, change: Partial<ColumnState>): void {
    this.state = this.all.map((each) => ({
      ...this.#stateOf(each),
      field: each.id,
      ...(each === column && change),
    }));
  }

  /** Puts a column in the place of another. Frozen columns and the others do not mix. */
  move(column: Column, other: Column): boolean {
    if (column === other || column.element.frozen !== other.element.frozen) return false;
    const order = this.all
      .filter((each) => each !== column)
      .toSpliced(this.all.indexOf(other), 0, column);
    this.state = order.map((each) => this.#stateOf(each) ?? { field: each.id });
    return true;
  }

  #stateOf({ id }: Column): ColumnState | undefined {
    return this.#states.get(id);
  }

  /** Columns that the state does not name keep their places. */
  #arrange(): void {
    const named = [...this.#states.keys()].flatMap(
      (id) => this.#declared.find((column) => column.id === id) ?? [],
    );
    const order = this.#declared.map((column) =>
      this.#states.has(column.id) ? (named.shift() as Column) : column,
    );
    this.all = order.sort(
      (first, second) => Number(second.element.frozen) - Number(first.element.frozen),
    );
    this.version++;
  }

  #rendererOf(element: TableColumn): Renderer | undefined {
    if (!element.delegate) {
      const template = element.querySelector('template');
      return template ? templateRenderer(template, this.#host, 'item') : undefined;
    }
    // One renderer serves every function, since an inline one is new on each render of its parent.
    const renderer =
      this.#byDelegate.get(element) ??
      functionRenderer((item, index) => element.delegate?.(item, index));
    this.#byDelegate.set(element, renderer);
    return renderer;
  }
}

/** A stored state may be from anywhere. */
function withinLimits({ field, width, hidden }: ColumnState): ColumnState {
  const pixels = Math.round(width ?? 0);
  return {
    field,
    width: pixels > 0 ? clamp(pixels, narrowest, widest) : undefined,
    hidden: typeof hidden === 'boolean' ? hidden : undefined,
  };
}

/** A change to one of these calls for new cells. */
const drawnProperties = [
  'field',
  'titleText',
  'footerText',
  'width',
  'sortable',
  'frozen',
  'align',
  'wrap',
  'format',
  'delegate',
  'editable',
  'hidden',
] as const;

function propertiesOf(element: TableColumn): unknown[] {
  const values = drawnProperties.map((name) => element[name]);
  return [element, ...values, JSON.stringify(element.formatOptions)];
}
