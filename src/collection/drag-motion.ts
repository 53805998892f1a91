import { reducesMotion } from '../dom/motion.js';
import type { Point } from '../util/point.js';
import { clamp } from '../util/range.js';

const stepAsideTransition = 'translate var(--u-duration-fast) var(--u-easing)';

/** A frame that comes later than this many milliseconds scrolls no further for it. */
const longestFrame = 50;

/** Moves elements for the length of a drag, and then gives them their own styles back. */
export class Displacements {
  readonly #ownStyles = new Map<HTMLElement, { translate: string; transition: string }>();

  move(element: HTMLElement, { x, y }: Point, animates: boolean): void {
    const { style } = element;
    const { translate, transition } = style;
    if (!this.#ownStyles.has(element)) this.#ownStyles.set(element, { translate, transition });
    style.transition = animates && !reducesMotion() ? stepAsideTransition : '';
    style.translate = x === 0 && y === 0 ? '' : `${x}px ${y}px`;
  }

  end(): void {
    for (const [{ style }, own] of this.#ownStyles) Object.assign(style, own);
  }
}

interface EdgeOwner {
  readonly viewSize: () => number;
  readonly scrollBy: (distance: number) => void;
  /** The index of the dragged item, or -1 once it has gone. */
  readonly draggedIndex: () => number;
  readonly cancel: () => void;
}

/** In pixels per second: none in the middle of the view, and faster the deeper into an edge. */
function edgeSpeed(at: number, viewSize: number): number {
  const zone = Math.min(64, viewSize / 4);
  const depth = Math.max(zone - at, at - (viewSize - zone), 0) / zone;
  return Math.sign(at - viewSize / 2) * Math.min(depth, 2) ** 2 * 800;
}

/** Scrolls while a drag is near an edge of the view. Places count from the start of the view. */
export class EdgeScroller {
  readonly #owner: EdgeOwner;
  readonly #pressedAt: number;
  #at?: number;
  #frame = 0;
  #mayScroll = false;

  constructor(pressedAt: number, owner: EdgeOwner) {
    this.#owner = owner;
    this.#pressedAt = pressedAt;
    this.#requestFrame(performance.now());
  }

  follow(at: number): void {
    this.#at = at;
  }

  end(): void {
    cancelAnimationFrame(this.#frame);
  }

  #requestFrame(since: number): void {
    this.#frame = requestAnimationFrame((now) => {
      this.#requestFrame(now);
      if (this.#owner.draggedIndex() < 0) this.#owner.cancel();
      else if (this.#at !== undefined) this.#scroll(this.#at, clamp(now - since, 0, longestFrame));
    });
  }

  #scroll(at: number, time: number): void {
    const speed = edgeSpeed(at, this.#owner.viewSize());
    // An item that is picked up near an edge scrolls only once it is taken further that way.
    this.#mayScroll ||= speed * (at - this.#pressedAt) >= 0;
    if (this.#mayScroll && speed) this.#owner.scrollBy((speed * time) / 1000);
  }
}
