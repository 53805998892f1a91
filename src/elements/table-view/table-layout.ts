import { directionOf, pixelsOf } from '../../dom/along-axis.js';
import { sameItems } from '../../util/same-items.js';
import type { Columns } from './columns.js';
import type { TableParts } from './table-parts.js';
import { endOf, tracksFor, tracksInView, type Track } from './tracks.js';

/** A track that is rendered. */
export interface ShownTrack {
  readonly track: Track;
  /** The inline CSS that places its cells. */
  readonly style: string;
}

/** A table with no more columns than this renders them all, for screen readers and find-in-page. */
const alwaysRendered = 16;

/** Where a table's columns are, and which of them are rendered. Columns scroll natively. */
export class TableLayout {
  tracks: readonly Track[] = [];
  /** Another array whenever the cells must be placed again. */
  shown: readonly ShownTrack[] = [];
  /** Whether each row's cells stand under each other. */
  isStacked = false;
  viewWidth = 0;

  readonly #table: TableParts;
  readonly #columns: Columns;
  #controlWidth = 40;
  #inputs: unknown[] = [];
  #inView: readonly Track[] = [];

  constructor(table: TableParts, columns: Columns) {
    this.#table = table;
    this.#columns = columns;
  }

  get hasFooter(): boolean {
    return this.tracks.some(({ column }) => column?.element.footerText);
  }

  /** The width of a row, with room at its end for the button of the columns' menu. */
  get width(): number {
    return endOf(this.tracks.at(-1)) + this.#endRoom;
  }

  /** The track of the first column, in which a tree has its arrows. */
  get firstOfData(): Track | undefined {
    return this.tracks.find(({ column }) => column);
  }

  /** How far the view has scrolled from the start of the rows. */
  get scrolled(): number {
    return Math.abs(this.#table.host.scrollLeft);
  }

  /** Reads the room that there is, and says whether that has changed. */
  measure(): boolean {
    const { host, layout } = this.#table;
    const { clientWidth } = host;
    const style = getComputedStyle(host);
    const width = clientWidth - pixelsOf(style, 'padding-left') - pixelsOf(style, 'padding-right');
    // There is no outline: this is how script reads a length that follows the density.
    const controlWidth = Math.round(
      pixelsOf(getComputedStyle(layout.frame.box('lines')), 'outline-offset'),
    );
    if (clientWidth === 0 || (width === this.viewWidth && controlWidth === this.#controlWidth))
      return false;
    [this.viewWidth, this.#controlWidth] = [width, controlWidth];
    return true;
  }

  /** @param kept The ids of tracks that must be rendered, for the focus or an edit. */
  update(controls: ('select' | 'details')[], kept: readonly string[]): void {
    const { host } = this.#table;
    const columns = this.#columns;
    const isStacked = this.viewWidth > 0 && this.viewWidth < host.stackBelow;
    const viewWidth = this.viewWidth - this.#endRoom;
    const inputs = [columns.version, viewWidth, this.#controlWidth, isStacked, ...controls];
    const isNew = !sameItems(inputs, this.#inputs);
    if (isNew) {
      this.#inputs = inputs;
      this.isStacked = isStacked;
      const widths = columns.shown.map((column) => ({ column, width: columns.widthOf(column) }));
      this.tracks = tracksFor({
        controls,
        controlWidth: this.#controlWidth,
        columns: widths,
        viewWidth,
      });
    }
    const inView = this.#tracksInView();
    const hasAllKept = this.tracks.every(
      (track) => !kept.includes(track.id) || this.shown.some((each) => each.track === track),
    );
    if (isNew || inView !== this.#inView || !hasAllKept) this.#show(inView, kept);
  }

  /** Whether a scroll has brought columns near that are not rendered. */
  get isBehindScroll(): boolean {
    return this.#tracksInView() !== this.#inView;
  }

  /** Scrolls sideways, if need be, to show a track clear of the frozen ones. */
  reveal(track: Track): void {
    if (track.isFrozen || this.isStacked) return;
    const { host, physics } = this.#table;
    const frozenWidth = endOf(this.tracks.findLast(({ isFrozen }) => isFrozen));
    const least = endOf(track) + this.#endRoom - this.viewWidth;
    const wanted = Math.max(0, Math.min(track.start - frozenWidth, Math.max(this.scrolled, least)));
    if (Math.abs(wanted - this.scrolled) < 1) return;
    physics.cancelFlick();
    host.scrollLeft = wanted * directionOf(host, 'x');
  }

  get #endRoom(): number {
    return this.#table.host.columnMenu ? this.#controlWidth : 0;
  }

  #tracksInView(): readonly Track[] {
    if (this.isStacked || this.tracks.length <= alwaysRendered) return this.tracks;
    return tracksInView(this.tracks, this.scrolled, this.viewWidth || innerWidth, this.#inView);
  }

  #show(inView: readonly Track[], kept: readonly string[]): void {
    this.#inView = inView;
    // The height of these would change a row's as they came and went.
    const isTall = ({ column }: Track): boolean => !!column?.element.wrap;
    let end = 0;
    this.shown = this.tracks
      .filter((track) => inView.includes(track) || kept.includes(track.id) || isTall(track))
      .map((track) => {
        const gap = track.start - end;
        end = endOf(track);
        const margin = gap > 0 ? `;margin-inline-start:${gap}px` : '';
        const inset = track.isFrozen ? `;inset-inline-start:${track.start}px` : '';
        return { track, style: this.isStacked ? '' : `width:${track.width}px${margin}${inset}` };
      });
  }
}
