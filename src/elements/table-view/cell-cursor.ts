import { hasModifier, inlineArrows } from '../../dom/keys.js';
import { clamp } from '../../util/range.js';
import type { Line } from '../../virtual/line.js';
import type { TableLayout } from './table-layout.js';
import type { TableParts } from './table-parts.js';
import { TableRow } from './table-row.js';
import type { Track } from './tracks.js';

export type Zone = 'header' | 'rows' | 'footer';

/** The one cell of a table that Tab comes to. Among the rows, it is in the current one. */
export class CellCursor {
  readonly #table: TableParts;
  readonly #layout: TableLayout;
  #zone: Zone = 'rows';
  #trackId?: string;
  /** Where the cursor goes if its column is hidden. */
  #lastIndex?: number;

  constructor(table: TableParts, layout: TableLayout) {
    this.#table = table;
    this.#layout = layout;
  }

  get zone(): Zone {
    const hasRows = this.#table.data.items.count > 0;
    if (this.#zone === 'footer' && this.#layout.hasFooter) return 'footer';
    return this.#zone === 'header' || !hasRows ? 'header' : 'rows';
  }

  get track(): Track | undefined {
    const { tracks, firstOfData } = this.#layout;
    const index = Math.min(this.#lastIndex ?? firstOfData?.index ?? 0, tracks.length - 1);
    return tracks.find(({ id }) => id === this.#trackId) ?? tracks[index];
  }

  /** Follows the focus. */
  place(zone: Zone, track: Track | undefined): void {
    if (zone === this.#zone && track?.id === this.#trackId) return;
    this.#zone = zone;
    this.#trackId = track?.id ?? this.#trackId;
    this.#lastIndex = track?.index ?? this.#lastIndex;
    this.#table.host.requestUpdate();
  }

  cellIn({ box }: Line): HTMLElement | undefined {
    return TableRow.of(box).cells.get(this.track?.id ?? '')?.element;
  }

  /** Takes the focus to a cell, and shows it. */
  go(zone: Zone, track: Track | undefined = this.track): void {
    const { host, data, layout, focus, commit } = this.#table;
    this.place(zone, track);
    if (track) this.#layout.reveal(track);
    if (zone === 'rows' && data.items.has(data.current.first)) layout.reveal(data.current.first);
    else commit();
    const row = focus.tabStop;
    const cell =
      this.zone === 'rows'
        ? row && this.cellIn(row)
        : host.shadowRoot?.querySelector<HTMLElement>(`.${this.zone} [tabindex="0"]`);
    cell?.focus({ preventScroll: true });
  }

  /** Handles the keys that leave a column or a zone. The collection has those that only change the row. */
  onKey(event: KeyboardEvent): boolean {
    if (event.altKey) return false;
    const { key } = event;
    const { zone, track } = this;
    const { tracks } = this.#layout;
    const [back, forward] = inlineArrows(this.#table.host);
    const step = Number(key === forward) - Number(key === back);
    if (step !== 0 && !hasModifier(event)) {
      this.go(zone, tracks[clamp((track?.index ?? 0) + step, 0, tracks.length - 1)]);
      return true;
    }
    if (key === 'Home' || key === 'End') {
      const end = tracks.at(key === 'Home' ? 0 : -1);
      if (hasModifier(event)) this.#enterRows(key === 'Home' ? 0 : Infinity, end, event);
      else this.go(zone, end);
      return true;
    }
    return this.#changeZone(event);
  }

  #changeZone(event: KeyboardEvent): boolean {
    const { data, layout } = this.#table;
    const { zone, track } = this;
    const step = { ArrowUp: -1, PageUp: -1, ArrowDown: 1, PageDown: 1 }[event.key];
    if (!step) return false;
    if (zone === 'rows') {
      const isLeaving = data.current.first >= 0 && !data.items.has(data.current.first + step);
      if (
        !isLeaving ||
        event.shiftKey ||
        event.key.startsWith('Page') ||
        (step > 0 && !this.#layout.hasFooter)
      )
        return false;
      this.go(step < 0 ? 'header' : 'footer');
    } else if ((zone === 'header') === step > 0) {
      // The header lies over the rows, so the next one is the first that shows.
      const { sizes, view, frame } = layout;
      const offset =
        step > 0 ? view.start + frame.head + 1 : view.start + view.size - frame.foot - 1;
      this.#enterRows(sizes.indexAt(offset), track, event);
    }
    return true;
  }

  #enterRows(index: number, track: Track | undefined, event: KeyboardEvent): void {
    const { data, input } = this.#table;
    if (data.items.count === 0) return;
    this.place('rows', track);
    input.moveTo(Math.min(index, data.items.count - 1), event);
    this.go('rows', track);
  }
}
