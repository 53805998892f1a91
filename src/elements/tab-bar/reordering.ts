import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import { cancelOnEscape, ReorderDrag, requestReorder } from '../../collection/reorder.js';
import { outerSize, directionOf } from '../../dom/along-axis.js';
import { inlineArrows } from '../../dom/keys.js';
import { addRecognizer } from '../../gestures/arbiter.js';
import { holdTime } from '../../gestures/long-press.js';
import {
  bidSideways,
  type Bid,
  type Drag,
  type PressResponse,
  type Recognizer,
} from '../../gestures/recognizer.js';
import type { Strip } from '../../navigation/strip.js';
import type { Point } from '../../util/point.js';
import { LineSizes } from '../../virtual/line-sizes.js';
import { isOnCloseButton } from './closing.js';

interface ReorderHost extends ReactiveElement {
  readonly tabs: readonly HTMLElement[];
  readonly count: number;
  readonly reorderable: boolean;
}

/** Lets the user ask to move a bar's tabs, by dragging or by the keyboard. */
export class TabReordering implements Recognizer, ReactiveController {
  readonly #bar: ReorderHost;
  readonly #strip: Strip;
  readonly #pick: (index: number) => void;
  readonly #sizes = new LineSizes();
  /** The tabs that `#sizes` was measured from. */
  #tabs: readonly HTMLElement[] = [];
  #isListening = false;
  #pressed?: HTMLElement;
  #holding?: ReturnType<typeof setTimeout>;
  #drag?: ReorderDrag;
  #escape?: AbortController;

  constructor(bar: ReorderHost, strip: Strip, pick: (index: number) => void) {
    this.#bar = bar;
    this.#strip = strip;
    this.#pick = pick;
    bar.addController(this);
  }

  hostUpdated(): void {
    const { row } = this.#strip;
    if (row && !this.#isListening) {
      this.#isListening = true;
      // Inside the scroller, so that it bids ahead of it.
      addRecognizer(row, this);
      row.addEventListener('keydown', (event) => this.#onKeyDown(event));
    }
    this.#followTabs();
  }

  hostDisconnected(): void {
    this.#cancel();
  }

  press(event: PointerEvent): PressResponse | undefined {
    const tab = this.#strip.tabList.tabOf(event);
    if (!tab || !this.#bar.reorderable || isOnCloseButton(event)) return undefined;
    this.#pressed = tab;
    if (event.pointerType !== 'mouse') this.#holding = setTimeout(() => this.#lift(), holdTime);
    this.#escape = cancelOnEscape(this.#bar, () => this.#cancel());
    return {};
  }

  /** A finger scrolls a full bar, unless it has first rested on a tab. */
  bid(drag: Drag): Bid {
    clearTimeout(this.#holding);
    const { min, max } = this.#strip.physics.lastKnown('x').extent;
    const isHeld = this.#pressed?.hasAttribute('data-lifted');
    const mayMove = drag.pointerType === 'mouse' || isHeld || min === max;
    return this.#pressed && mayMove ? bidSideways(drag) : 'none';
  }

  move({ at, travel }: Drag): void {
    if (!this.#drag) this.#begin({ x: at.x - travel.x, y: at.y - travel.y });
    this.#drag?.moveTo(at);
  }

  release(lifted?: Drag): void {
    this.#followTabs();
    const drop = lifted && this.#drag?.drop;
    this.#cancel();
    if (drop) this.#request(drop.from, drop.to);
  }

  /** Tabs may come and go during a drag, which ends only if its own tab goes. */
  #followTabs(): void {
    if (!this.#drag) return;
    this.#measure();
    if (this.#bar.reorderable && this.#tabs.some((tab) => tab === this.#pressed)) this.#drag.draw();
    else this.#cancel();
  }

  #measure(): void {
    this.#tabs = this.#bar.tabs;
    this.#sizes.renumber(this.#tabs.length, 0);
    this.#tabs.forEach((tab, index) => this.#sizes.set(index, outerSize(tab, 'x')));
  }

  #lift(): void {
    this.#pressed?.setAttribute('data-lifted', '');
  }

  #begin(press: Point): void {
    const [tab, strip] = [this.#pressed, this.#strip];
    const { scroller } = strip.physics;
    if (!tab || !scroller || !this.#bar.tabs.includes(tab)) return;
    this.#lift();
    this.#measure();
    const direction = directionOf(scroller, 'x');
    const draggedIndex = (): number => this.#tabs.indexOf(tab);
    this.#drag = new ReorderDrag(press, {
      scroller,
      axis: 'x',
      direction,
      sizes: this.#sizes,
      viewStart: (): number => {
        const { position, extent } = strip.physics.axis('x');
        return direction < 0 ? extent.max - position : position;
      },
      viewSize: (): number => scroller.clientWidth,
      rendered: (): { index: number; box: HTMLElement }[] =>
        this.#tabs.map((box, index) => ({ index, box })),
      draggedIndex,
      draggedSize: (): number => this.#sizes.sizeOf(draggedIndex()),
      scrollBy: (distance): void => {
        strip.scrollBy(distance);
        this.#drag?.draw();
      },
      cancel: (): void => this.#cancel(),
    });
    this.#pick(draggedIndex());
    // Picking a tab starts to scroll it into view, which would fight the drag.
    strip.letGo();
  }

  #cancel(): void {
    clearTimeout(this.#holding);
    this.#escape?.abort();
    this.#pressed?.removeAttribute('data-lifted');
    this.#drag?.end();
    if (this.#drag) this.#strip.reveal();
    this.#pressed = this.#drag = undefined;
  }

  #onKeyDown(event: KeyboardEvent): void {
    const { tabs, reorderable } = this.#bar;
    const from = tabs.findIndex((tab) => tab === event.target);
    if (!reorderable || from < 0 || event.defaultPrevented) return;
    const [back, forward] = inlineArrows(this.#bar);
    const places = { [back]: from - 1, [forward]: from + 1, Home: 0, End: tabs.length - 1 };
    const to = places[event.key];
    if (to === undefined || !(event.ctrlKey || event.altKey)) return;
    event.preventDefault();
    this.#request(from, to);
    this.#strip.reveal();
  }

  #request(from: number, to: number): void {
    const { tabs } = this.#bar;
    const item = tabs[from];
    if (from === to || !tabs[to]) return;
    requestReorder(this.#bar, { from, to, item }, () => this.#bar.tabs[to] === item);
  }
}
