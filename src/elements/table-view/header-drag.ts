import { cancelOnEscape } from '../../collection/reorder.js';
import { directionOf } from '../../dom/along-axis.js';
import { elementsWithin } from '../../dom/event-path.js';
import { scaleOf } from '../../dom/measure.js';
import { addRecognizer } from '../../gestures/arbiter.js';
import {
  bidSideways,
  type Bid,
  type Drag,
  type PressResponse,
  type Recognizer,
} from '../../gestures/recognizer.js';
import { narrowest, type Column, type Columns, type ColumnState } from './columns.js';
import type { TableLayout } from './table-layout.js';
import type { TableParts } from './table-parts.js';
import { endOf } from './tracks.js';

interface Grip {
  readonly column: Column;
  readonly resizes: boolean;
  readonly width: number;
  /** What Escape goes back to. */
  readonly before: readonly ColumnState[];
  escape?: AbortController;
}

/** While a title is held this near a side of the view, each move scrolls by as much. */
const edge = 32;

/** Resizes a column by the end of its title, and moves it by the rest. */
export class HeaderDrag implements Recognizer {
  readonly #table: TableParts;
  readonly #columns: Columns;
  readonly #layout: TableLayout;
  readonly #onChange: () => void;
  #grip?: Grip;

  constructor(table: TableParts, columns: Columns, layout: TableLayout, onChange: () => void) {
    this.#table = table;
    this.#columns = columns;
    this.#layout = layout;
    this.#onChange = onChange;
    addRecognizer(table.host, this);
  }

  /** The id of the column that is being moved. */
  get movedId(): string | undefined {
    return this.#grip?.escape && !this.#grip.resizes ? this.#grip.column.id : undefined;
  }

  press(event: PointerEvent): PressResponse | undefined {
    const { host } = this.#table;
    const inner = elementsWithin(event, host).filter(
      (element) => element.getRootNode() === host.shadowRoot,
    );
    const index = Number(inner.find(({ role }) => role === 'columnheader')?.ariaColIndex) - 1;
    const { column, width = 0 } = this.#layout.tracks[index] ?? {};
    if (!column || host.disabled || this.#layout.isStacked) return undefined;
    const resizes = inner.some((element) => element.matches('.resizer'));
    this.#grip = { column, resizes, width, before: this.#columns.state };
    return { claim: resizes };
  }

  bid(drag: Drag): Bid {
    return bidSideways(drag);
  }

  move({ at, travel }: Drag): void {
    const [grip, { host }] = [this.#grip, this.#table];
    if (!grip) return;
    grip.escape ??= cancelOnEscape(host, () => this.release());
    const scale = scaleOf(host).x * directionOf(host, 'x');
    const { left, right } = host.getBoundingClientRect();
    if (grip.resizes)
      this.#columns.change(grip.column, {
        width: Math.max(narrowest, grip.width + travel.x / scale),
      });
    else this.#moveTo(grip.column, (at.x - (scale < 0 ? right : left)) / scale);
    host.requestUpdate();
  }

  release(drag?: Drag): void {
    const grip = this.#grip;
    this.#grip = undefined;
    if (!grip?.escape) return;
    grip.escape.abort();
    if (!drag) this.#columns.state = grip.before;
    else if (JSON.stringify(grip.before) !== JSON.stringify(this.#columns.state)) this.#onChange();
    this.#table.host.requestUpdate();
  }

  /** A column changes places only once the pointer would still be over it there, or they would flicker. */
  #moveTo({ id }: Column, inView: number): void {
    const { host } = this.#table;
    const { tracks, viewWidth } = this.#layout;
    const own = tracks.find((track) => track.id === id);
    if (!own?.column) return;
    const scrolls = own.isFrozen ? 0 : Number(inView > viewWidth - edge) - Number(inView < edge);
    host.scrollLeft += scrolls * edge * directionOf(host, 'x');

    const offset = inView + (own.isFrozen ? 0 : this.#layout.scrolled);
    const peers = tracks.filter(
      ({ column }) => column?.element.frozen === own.column?.element.frozen,
    );
    const other =
      offset > own.start
        ? peers.findLast(
            (track) =>
              track.index > own.index && offset > Math.max(track.start, endOf(track) - own.width),
          )
        : peers.find(
            (track) =>
              track.index < own.index && offset < Math.min(endOf(track), track.start + own.width),
          );
    if (other?.column) this.#columns.move(own.column, other.column);
  }
}
