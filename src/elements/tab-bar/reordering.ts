import type { ReactiveController } from '@lit/reactive-element';
import { announce } from '../../a11y/live-region.js';
import { emit } from '../../core/emit.js';
import { inlineArrows } from '../../dom/keys.js';
import { addRecognizer } from '../../gestures/arbiter.js';
import { holdTime } from '../../gestures/long-press.js';
import type { Bid, Drag, PressResponse, Recognizer } from '../../gestures/recognizer.js';
import { bidSideways } from '../../gestures/sideways.js';
import type { Strip } from '../../navigation/strip.js';
import { isOnCloseButton } from './closing.js';
import type { TabBar } from './tab-bar.js';
import { TabDrag } from './tab-drag.js';

/** Lets the user ask to move a bar's tabs, by dragging or by the keyboard. */
export class Reordering implements Recognizer, ReactiveController {
  readonly #bar: TabBar;
  readonly #strip: Strip;
  readonly #pick: (index: number) => void;
  #isListening = false;
  #pressed?: HTMLElement;
  #holding?: ReturnType<typeof setTimeout>;
  #drag?: TabDrag;
  #gesture?: AbortController;

  constructor(bar: TabBar, strip: Strip, pick: (index: number) => void) {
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

    const { signal } = (this.#gesture = new AbortController());
    const cancelForEscape = (key: KeyboardEvent): void => {
      if (key.key !== 'Escape') return;
      key.preventDefault();
      this.#cancel();
    };
    this.#bar.ownerDocument.addEventListener('keydown', cancelForEscape, { capture: true, signal });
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
    if (!this.#drag) this.#begin(at.x - travel.x);
    this.#drag?.moveTo(at.x);
  }

  release(lifted?: Drag): void {
    this.#followTabs();
    const drag = lifted && this.#drag;
    const to = drag?.to ?? -1;
    this.#cancel();
    if (drag) this.#request(drag.from, to);
  }

  /** Tabs may come and go during a drag, which ends only if its own tab goes. */
  #followTabs(): void {
    if (!this.#drag) return;
    this.#drag.follow(this.#bar.tabs);
    if (this.#drag.from < 0 || !this.#bar.reorderable) this.#cancel();
  }

  #lift(): void {
    this.#pressed?.setAttribute('data-lifted', '');
  }

  #begin(clientX: number): void {
    const { tabs } = this.#bar;
    const tab = tabs.find((each) => each === this.#pressed);
    if (!tab) return;
    this.#lift();
    this.#drag = new TabDrag(this.#strip, tabs, tab, clientX);
    this.#pick(this.#drag.from);
    this.#strip.letGo();
  }

  #cancel(): void {
    clearTimeout(this.#holding);
    this.#gesture?.abort();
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
    const { tabs, renderRoot } = this.#bar;
    if (from === to || !tabs[to]) return;
    const detail = { from, to, item: tabs[from] };
    const isWanted = emit(this.#bar, 'u-reorder', detail, { cancelable: true });
    const hasMoved = this.#bar.tabs[to] === tabs[from];
    if (isWanted || hasMoved) announce(this.#bar, `${to + 1} / ${tabs.length}`);
  }
}
