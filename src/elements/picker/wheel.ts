import type { ReactiveController } from '@lit/reactive-element';
import type { SuruElement } from '../../core/suru-element.js';
import { observeInherited } from '../../dom/flat-tree.js';
import type { OptionRow } from '../../forms/option-items.js';
import { Glide } from '../../scroll/glide.js';
import { ScrollPhysicsController } from '../../scroll/scroll-physics-controller.js';
import { durations } from '../../tokens/motion.js';
import { clamp } from '../../util/range.js';
import { indexAt } from './rows.js';
import { isFarFrom, placeNear, placesAround, stripAround, type Places } from './strip.js';

export interface WheelOwner {
  readonly scroller: () => HTMLElement | null;
  readonly isEnabled: () => boolean;
  readonly wraps: () => boolean;
  readonly selectedIndex: () => number;
  readonly rows: () => readonly OptionRow[];
  /** The user has turned the wheel to a place, in rows, which may lie between two. */
  readonly onRest: (place: number) => void;
}

/** This many rows are rendered beyond the view each way, and more once half of them are used. */
const spareRows = 10;

/** Lets the user spin a scroller of equal rows, and otherwise holds it at the selected row. */
export class Wheel implements ReactiveController {
  /** The place that the rendered rows lie around. */
  middle = 0;

  readonly #host: SuruElement;
  readonly #owner: WheelOwner;
  readonly #physics: ScrollPhysicsController;
  readonly #glide: Glide;
  /** For a change of `dir`, Firefox 128 sends a scroller back to its start, with no event. */
  #direction?: MutationObserver;
  #isSpinning = false;
  /** The rows as they were last laid out, to notice when they change during a spin. */
  #rows: readonly OptionRow[] = [];
  #strip: Places = { first: 0, last: -1 };
  #stripMiddle = 0;
  /** The strip that the scroller has now. The other is ahead of it during an update. */
  #drawnStrip = this.#strip;
  #rendered = this.#strip;
  /** Where a spin goes on from, once new rows are drawn. */
  #resumesAt?: number;

  constructor(host: SuruElement, owner: WheelOwner) {
    this.#host = host;
    this.#owner = owner;
    this.#physics = new ScrollPhysicsController(host, {
      scroller: owner.scroller,
      content: (): HTMLElement | null => this.#content,
      settings: {
        flickableDirection: 'vertical-flick',
        // The browser's own fling could not be made to end on a row that is enabled.
        touchPhysics: 'toolkit',
        get interactive(): boolean {
          return owner.isEnabled();
        },
      },
    });
    this.#glide = new Glide(this.#physics, durations.fast);
    host.addController(this);
    host.addEventListener('u-view-changed', () => this.#onViewChanged());
    // The browser's own scrolling, as when it restores a position, must choose no row.
    host.addEventListener('u-drag-started', () => {
      this.#isSpinning = true;
      this.#glide.stop();
    });
    host.addEventListener('u-movement-ended', () => this.#onMovementEnded());
  }

  /** Whether it is anywhere but at rest on the selected row. */
  get moving(): boolean {
    return this.#isSpinning || this.#glide.running;
  }

  /** In pixels; 0 with fewer than two rows. */
  get rowHeight(): number {
    const { min, max } = this.#physics.lastKnown('y').extent;
    const gaps = this.#drawnStrip.last - this.#drawnStrip.first;
    return gaps > 0 ? (max - min) / gaps : 0;
  }

  /** Chooses the places to render. Call it once in each render. */
  layOut(): Places {
    const rows = this.#owner.rows();
    const isHeld = this.#isSpinning || (this.#glide.running && !this.#isTargetFar);
    this.#resumesAt = isHeld ? this.#placeAmong(rows) : undefined;
    this.#rows = rows;
    if (!isHeld) this.#glide.stop();

    const selected = Math.max(0, this.#owner.selectedIndex());
    this.middle = isHeld ? Math.round(this.#resumesAt ?? this.#place) : selected;
    if (!isHeld || this.#resumesAt !== undefined) this.#stripMiddle = this.middle;
    this.#strip = stripAround(this.#stripMiddle, rows.length, this.#wraps);
    const near = placesAround(this.middle, this.#rowsInHalfView + spareRows, this.#strip);
    // A server's markup is not scrolled, so its first row is the one in the middle.
    this.#rendered = this.#host.isHydrated ? near : { ...near, first: this.middle };
    return this.#rendered;
  }

  hostConnected(): void {
    this.#direction ??= new MutationObserver(() => this.#physics.sync());
    observeInherited(this.#direction, this.#host, 'dir');
  }

  hostDisconnected(): void {
    this.#direction?.disconnect();
  }

  hostUpdated(): void {
    const strip = (this.#drawnStrip = this.#strip);
    this.#content?.style.setProperty('--_before', `${this.#rendered.first - strip.first}`);
    this.#content?.style.setProperty('--_after', `${strip.last - this.#rendered.last}`);
    // Before the first frame, a resize observer measures every wheel in one layout.
    if (this.#physics.lastKnown('y').extent.view > 0) this.#physics.sync();
    if (this.#resumesAt !== undefined) this.#physics.jumpTo('y', this.#positionOf(this.#resumesAt));
    this.#resumesAt = undefined;
    this.#stayOnSelected();
  }

  /** Ends a spin without choosing the row that it has reached. */
  stop(): void {
    this.#isSpinning = false;
    this.#physics.cancelFlick();
  }

  /** Moves smoothly to whichever row is selected next. */
  glide(): void {
    this.stop();
    const from = this.#place;
    this.#glide.start('y', () => this.#positionOf(this.#selectedPlaceNear(from)));
  }

  get #content(): HTMLElement | null {
    return this.#owner.scroller()?.querySelector('.rows') ?? null;
  }

  get #wraps(): boolean {
    return this.#owner.wraps() && this.#rows.length > 1;
  }

  /** The place in the middle of the view. */
  get #place(): number {
    return this.#drawnStrip.first + this.#physics.lastKnown('y').position / (this.rowHeight || 1);
  }

  get #rowsInHalfView(): number {
    const { rowHeight } = this;
    return rowHeight && Math.ceil(this.#physics.lastKnown('y').extent.view / rowHeight / 2);
  }

  get #isTargetFar(): boolean {
    return isFarFrom(this.#selectedPlaceNear(this.#place), this.#stripMiddle);
  }

  #selectedPlaceNear(place: number): number {
    const index = Math.max(0, this.#owner.selectedIndex());
    return this.#wraps ? placeNear(index, place, this.#rows.length) : index;
  }

  #positionOf(place: number): number {
    return (place - this.#drawnStrip.first) * this.rowHeight;
  }

  /** Keeps the row in the middle where it is, when rows come or go. Gives nothing if its place holds. */
  #placeAmong(rows: readonly OptionRow[]): number | undefined {
    const [before, place] = [this.#rows, this.#place];
    if (!this.#isSpinning || before.length === 0 || rows.length === 0) return undefined;
    const from = this.#wraps ? Math.round(place) : clamp(Math.round(place), 0, before.length - 1);
    const value = before[indexAt(from, before.length)]?.value;
    if (rows[this.#wraps ? indexAt(from, rows.length) : from]?.value === value) return undefined;
    const to = rows.findIndex((row) => row.value === value);
    return to < 0 ? undefined : place + to - from;
  }

  #onViewChanged(): void {
    this.#stayOnSelected();
    const { first, last } = this.#rendered;
    const reach = this.#rowsInHalfView + spareRows / 2;
    const needed = placesAround(Math.round(this.#place), reach, this.#strip);
    if (this.rowHeight && (needed.first < first || needed.last > last)) this.#host.requestUpdate();
  }

  #stayOnSelected(): void {
    const { position, moving } = this.#physics.lastKnown('y');
    if (moving || this.moving) return;
    const target = this.#positionOf(this.#selectedPlaceNear(this.middle));
    if (Math.abs(position - target) > 0.01) this.#physics.jumpTo('y', target);
  }

  #onMovementEnded(): void {
    const selects = this.#isSpinning && this.#host.isConnected && this.#owner.isEnabled();
    this.#isSpinning = false;
    if (selects) this.#owner.onRest(this.#place);
    this.#stayOnSelected();
  }
}
