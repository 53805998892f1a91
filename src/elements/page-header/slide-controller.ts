import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import type { Reference } from '../../a11y/id-reference-controller.js';
import { emit } from '../../core/emit.js';
import { HostStyleController } from '../../core/host-style-controller.js';
import { ResizeWatcher } from '../../dom/resize-watcher.js';
import { EaseOut } from '../../scroll/glide.js';
import type { ScrollTarget } from '../../scroll/registry.js';
import { ScrollTargetController } from '../../scroll/scroll-target-controller.js';
import { durations } from '../../tokens/motion.js';
import { clamp } from '../../util/range.js';
import { CoveredScroller, type ScrollPosition } from './covered-scroller.js';

type Header = ReactiveElement & { readonly flickable: Reference };

/** How far a header has slid away after a move of its scroller. */
function offsetAfter(
  offset: number,
  height: number,
  before: ScrollPosition,
  now: ScrollPosition,
): number {
  const travel = now.position - now.slip - (before.position - before.slip);
  return clamp(offset + travel, 0, Math.min(height, now.position));
}

/** Whether a header that was left part of the way comes back. It does if it would leave a gap. */
function comesBack(offset: number, height: number, { position }: ScrollPosition): boolean {
  return offset < height / 2 || position < height;
}

/** Slides a header away and back, as its scroller moves or as it is told. */
export class SlideController implements ReactiveController {
  exposed = true;

  readonly #header: Header;
  readonly #hostStyle: HostStyleController;
  // Measuring resizes the scroller. That waits a frame, or the resize observer would report a loop.
  readonly #sizes = new ResizeWatcher(() => requestAnimationFrame(() => this.#measure()));
  #scroller?: CoveredScroller;
  #scroll: ScrollPosition = { position: 0, slip: 0 };
  #height = 0;
  /** From 0, in full view, to 1, away. */
  #share = 0;
  readonly #glide = new EaseOut(durations.fast);
  /** A finished animation holds the header in place, since its `style` attribute belongs to the page. */
  #position?: Animation;

  constructor(header: Header) {
    this.#header = header;
    this.#hostStyle = new HostStyleController(header, () =>
      this.#scroller || !this.exposed
        ? `:host{margin-bottom:${-this.#height}px!important}`
        : undefined,
    );
    new ScrollTargetController(
      header,
      () => ['flickable', header.flickable],
      (target, signal) => this.#attach(target, signal),
      'named',
    );
    header.addController(this);
    header.addEventListener('focusin', () => this.expose(true));
  }

  expose(exposed: boolean): void {
    const hasChanged = exposed !== this.exposed;
    this.exposed = exposed;
    this.#glideTo(exposed ? 0 : 1);
    if (!hasChanged) return;
    this.#header.requestUpdate();
    queueMicrotask(() => emit(this.#header, 'u-exposed-changed', { exposed }));
  }

  hostUpdated(): void {
    const slides = this.#header.isConnected && (!!this.#scroller || !this.exposed);
    this.#sizes.watch(slides ? [this.#header] : []);
    if (slides && this.#height === 0) this.#measure();
  }

  hostDisconnected(): void {
    this.#sizes.watch();
  }

  #attach(target: ScrollTarget, signal: AbortSignal): void {
    const scroller = (this.#scroller = new CoveredScroller(target, signal));
    this.#measure();
    // Its ancestors may not have rendered yet, so measure again before the paint.
    if (this.#height === 0) requestAnimationFrame(() => this.#measure());
    this.#scroll = scroller.scroll;
    target.host.addEventListener('u-view-changed', () => this.#follow(scroller), { signal });
    const onRest = (): void => {
      // A header that a script has just sent on its way must get there.
      if (!this.#glide.running) this.#settle();
    };
    target.host.addEventListener('u-movement-ended', onRest, { signal });
    signal.addEventListener('abort', () => {
      this.#scroller = undefined;
      this.#hostStyle.refresh();
      // Without a scroller, the user could not bring the header back.
      this.expose(true);
    });
  }

  #measure(): void {
    // A header that is hidden keeps its room, so that its scroller keeps its place.
    this.#height = this.#header.offsetHeight || this.#height;
    this.#hostStyle.refresh();
    this.#scroller?.makeRoom(this.#height);
    this.#show(this.#share);
  }

  #follow(scroller: CoveredScroller): void {
    const [before, now, height] = [this.#scroll, scroller.scroll, this.#height];
    this.#scroll = now;
    if (before.position === now.position || height === 0) return;
    this.#glide.stop();
    this.#show(offsetAfter(this.#share * height, height, before, now) / height);
    if (!scroller.isMoving || this.#share % 1 === 0) this.#settle();
  }

  #settle(): void {
    this.expose(comesBack(this.#share * this.#height, this.#height, this.#scroll));
  }

  #glideTo(goal: number): void {
    const from = this.#share;
    this.#glide.stop();
    if (from === goal) return;
    if (this.#header.hasUpdated)
      this.#glide.start((left) => this.#show(goal + (from - goal) * left));
    else this.#share = goal;
  }

  #show(share: number): void {
    if (share !== this.#share || !this.#position) {
      const style = { translate: `0 ${-100 * share}%` };
      this.#position?.cancel();
      this.#position =
        share > 0 ? this.#header.animate([style, style], { fill: 'both' }) : undefined;
    }
    this.#share = share;
    this.#scroller?.cover((1 - share) * this.#height);
  }
}

declare global {
  interface HTMLElementEventMap {
    'u-exposed-changed': CustomEvent<{ exposed: boolean }>;
  }
}
