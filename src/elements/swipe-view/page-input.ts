import { elementsWithin, isInTopLayer } from '../../dom/event-path.js';
import { hasModifier } from '../../dom/keys.js';
import { canScroll, wheelDistance } from '../../scroll/native-scroller.js';
import { leadingAxis, type AxisName, type Point } from '../../util/point.js';
import type { Pager, PagerHost } from './pager.js';
import { WheelTurns } from './wheel-turns.js';

const usesArrows = 'input, textarea, select, audio, video, [role=slider]';
const arrows = { x: ['ArrowLeft', 'ArrowRight'], y: ['ArrowUp', 'ArrowDown'] };

/** Whether input in the direction of `sign` is for a popup, or for a scroller with room to move. */
function isForContent(event: Event, name: AxisName, sign: number): boolean {
  return elementsWithin(event, event.currentTarget as Element).some(
    (element) => isInTopLayer(element) || canScroll(element, name, sign),
  );
}

/** Turns a swipe view's pages for the keys and the wheel that their content has no use for. */
export class PageInput {
  readonly #view: PagerHost;
  readonly #pager: Pager;
  readonly #turns = new WheelTurns();
  #touch?: { readonly start: Point; isOurs?: boolean };

  constructor(view: PagerHost, pager: Pager, scroller: HTMLElement) {
    this.#view = view;
    this.#pager = pager;
    scroller.addEventListener('keydown', (event) => this.#onKeyDown(event));
    scroller.addEventListener('wheel', (event) => this.#onWheel(event), { passive: false });
    scroller.addEventListener('touchstart', (event) => this.#onTouchStart(event), {
      passive: true,
    });
    scroller.addEventListener('touchmove', (event) => this.#onTouchMove(event), { passive: false });
  }

  #indexFor(event: KeyboardEvent): number | undefined {
    const { axis, direction } = this.#pager;
    const { currentIndex, count } = this.#view;
    if (event.target === event.currentTarget && !arrows[axis].includes(event.key)) {
      const places: Partial<Record<string, number>> = {
        Home: 0,
        End: count - 1,
        PageUp: currentIndex - 1,
        PageDown: currentIndex + 1,
      };
      return places[event.key];
    }
    const sign = [-1, 1][arrows[axis].indexOf(event.key)];
    const source = event.composedPath()[0] as HTMLElement;
    if (!sign || source.isContentEditable || source.matches(usesArrows)) return undefined;
    return isForContent(event, axis, sign) ? undefined : currentIndex + sign * direction;
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (!this.#view.interactive || event.defaultPrevented) return;
    const index = hasModifier(event) || event.shiftKey ? undefined : this.#indexFor(event);
    if (index === undefined || !this.#has(index)) return;
    event.preventDefault();
    this.#view.setCurrentIndex(index);
  }

  #onWheel(event: WheelEvent): void {
    const { axis, direction } = this.#pager;
    const distances = wheelDistance(event);
    // With Ctrl, the wheel zooms.
    if (!this.#view.interactive || event.ctrlKey || event.defaultPrevented) return;
    if (leadingAxis(distances) !== axis) return;
    const distance = distances[axis];
    const index = this.#view.currentIndex + Math.sign(distance) * direction;
    const isAtEnd = !this.#has(index) && !this.#pager.moving;
    if (isAtEnd || isForContent(event, axis, distance)) {
      this.#turns.skip(event.timeStamp);
      return;
    }
    event.preventDefault();
    if (this.#turns.take(distance, event.timeStamp) && this.#has(index)) {
      this.#view.setCurrentIndex(index);
    }
  }

  #onTouchStart({ touches: [touch, second] }: TouchEvent): void {
    this.#touch = touch && !second ? { start: { x: touch.clientX, y: touch.clientY } } : undefined;
  }

  /** A scroller in a page resets `touch-action`, so the browser would pan and cancel the drag. */
  #onTouchMove(event: TouchEvent): void {
    const [touch] = event.touches;
    if (!touch || !this.#touch || !this.#view.interactive) return;
    const { axis } = this.#pager;
    const { start } = this.#touch;
    const pull = { x: start.x - touch.clientX, y: start.y - touch.clientY };
    this.#touch.isOurs ??= leadingAxis(pull) === axis && !isForContent(event, axis, pull[axis]);
    if (this.#touch.isOurs && event.cancelable) event.preventDefault();
  }

  #has(index: number): boolean {
    return index >= 0 && index < this.#view.count;
  }
}
