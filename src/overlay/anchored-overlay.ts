import { IdReferenceController } from '../a11y/id-reference-controller.js';
import { elementOrId, keyword, text, type PropertyType } from '../core/property-types.js';
import { property, readInput } from '../core/property.js';
import { warn } from '../core/warn.js';
import { isElement } from '../dom/flat-tree.js';
import type { Point } from '../util/point.js';
import {
  keepAnchored,
  placements,
  type Anchor,
  type Anchoring,
  type Placement,
} from './anchoring.js';
import { sendsCommands } from './invokers.js';
import { OverlayElement } from './overlay-element.js';
import './preload.js';

/** How a kind of overlay stands beside its anchor, unless `placement` says otherwise. */
export type AnchorLayout = Omit<Anchoring, 'anchor'>;

const placementType = keyword(placements, { left: 'leading', right: 'trailing' });

const anchorType: PropertyType<Anchor | null> = {
  allowed: 'an element, its id, or a point { x, y }',
  parse: (input): Anchor | null | undefined => {
    // An image has an x and a y too.
    if (typeof input === 'string' || isElement(input)) return elementOrId.parse(input);
    // A click by the keyboard has no point of its own.
    const { type, detail, target } = input as Partial<MouseEvent>;
    if (type === 'click' && detail === 0 && isElement(target)) return target;
    const { x, y } = input as Point;
    return Number.isFinite(x) && Number.isFinite(y) ? { x, y } : undefined;
  },
};

/** The base of overlays that stand beside an element or a point. */
export abstract class AnchoredOverlay extends OverlayElement {
  /** The id of the element that opens it, and that it stands beside. */
  @property(text) for = '';

  /** What it stands beside, if not `for`: an element, its id, or a point `{ x, y }` in the window. */
  @property(anchorType) anchor: Anchor | null = null;

  /** The side of the anchor to try first. */
  @property(placementType) placement: Placement | undefined = undefined;

  /** The anchor that was given to `show()`, for that opening alone. */
  #shownAt?: Anchor;
  #placed?: { anchoring: Anchoring; stop: AbortController; raised: AbortSignal };

  readonly #control = new IdReferenceController(
    this,
    () => ['for', this.for],
    (element, signal) => {
      if (element.localName === 'u-action') {
        warn(this, '"for" names a <u-action>, which has no box to stand beside. Name a button.');
      } else this.attachTo(element, signal);
    },
  );
  readonly #anchor = new IdReferenceController(this, () => {
    const anchor = this.#shownAt ?? this.anchor;
    return ['anchor', typeof anchor === 'string' || isElement(anchor) ? anchor : null];
  });

  /** Opens it: beside an element or at a point, such as a mouse event, if one is given. */
  show(anchor?: Anchor): void {
    this.#shownAt = readInput(this, 'anchor', anchorType, anchor) ?? undefined;
    this.requestUpdate();
    this.present(this.#shownAt);
  }

  /** The element that `for` names. */
  protected get control(): HTMLElement | undefined {
    return this.#control.element ?? undefined;
  }

  protected override get anchorElement(): HTMLElement | undefined {
    return this.#point ? undefined : (this.#anchor.element ?? this.control);
  }

  protected abstract get layout(): AnchorLayout;

  /** Wires up the element that `for` names, until the signal. */
  protected abstract attachTo(control: HTMLElement, signal: AbortSignal): void;

  protected override showFor(source: Element | undefined): void {
    this.show(this.anchor === null && !this.for ? (source as HTMLElement | undefined) : undefined);
  }

  protected override updated(): void {
    const placed = this.#placed;
    const { surface } = this.overlay;
    if (!placed || placed.raised.aborted || !surface) return;
    const { anchor, placement } = this.#anchoring;
    if (placed.anchoring.anchor && !anchor) queueMicrotask(this.overlay.close);
    else if (anchor !== placed.anchoring.anchor || placement !== placed.anchoring.placement) {
      void this.place(surface, placed.raised);
    }
  }

  protected override place(surface: HTMLElement, raised: AbortSignal): Promise<void> {
    this.#placed?.stop.abort();
    const { anchoring, stop } = (this.#placed = {
      anchoring: this.#anchoring,
      stop: new AbortController(),
      raised,
    });
    raised.addEventListener('abort', () => stop.abort(), { signal: stop.signal });
    return keepAnchored(surface, anchoring, stop.signal, this.overlay.close);
  }

  protected override owns(path: readonly EventTarget[]): boolean {
    const isOpener = (node: EventTarget): boolean =>
      node === this.control || node === this.#shownAt || sendsCommands(node, this);
    return super.owns(path) || path.some(isOpener);
  }

  protected override finish(): void {
    this.#shownAt = this.#placed = undefined;
  }

  get #point(): Point | undefined {
    const anchor = this.#shownAt ?? this.anchor;
    return anchor && typeof anchor === 'object' && !isElement(anchor) ? anchor : undefined;
  }

  get #anchoring(): Anchoring {
    const { layout } = this;
    const anchor = this.#point ?? this.anchorElement;
    return { ...layout, anchor, placement: this.placement ?? layout.placement };
  }
}
