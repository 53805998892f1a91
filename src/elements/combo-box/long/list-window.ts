import { finishRendering } from '../../../dom/finish-rendering.js';
import { outerSize } from '../../../dom/along-axis.js';
import { physicsByHost } from '../../../scroll/registry.js';
import type { ScrollPhysicsController } from '../../../scroll/scroll-physics-controller.js';
import { listStart } from '../../../virtual/anchor.js';
import { LineLayout } from '../../../virtual/line-layout.js';
import { LineSizes } from '../../../virtual/line-sizes.js';
import type { LineSource } from '../../../virtual/line.js';

/** Options as lines of the virtual engine. */
export interface OptionLines extends LineSource {
  readonly count: number;
  readonly active: number;
  /** The same for as long as an index means the same option. */
  readonly order: unknown;
  /** The lines are in their places. */
  onLayout?(): void;
}

const mostPasses = 3;

/** Runs the virtual engine in the scroller of a drop-down. */
export class ListWindow {
  readonly #scroller: HTMLElement;
  readonly #layout: LineLayout;
  #lines: OptionLines;
  #order: unknown;
  #revealed = -1;

  constructor(scroller: HTMLElement, lines: OptionLines, onRender: () => void) {
    this.#scroller = scroller;
    this.#lines = lines;
    finishRendering(scroller);
    const none = (): number => 0;
    this.#layout = new LineLayout(
      {
        host: scroller,
        physics: physicsByHost.get(scroller) as ScrollPhysicsController,
        box: (name): HTMLElement => scroller.querySelector(`.${name}`) as HTMLElement,
        stickyInset: none,
        stickyEndInset: none,
        fitAcross: (): undefined => undefined,
        draggedIndex: (): number => -1,
        commit: (): void => this.#layout.update(),
        onRender,
        onLayout: (): void => this.#onLayout(),
        onView: (): void => undefined,
      },
      new LineSizes(),
      lines,
    );
  }

  get activeElement(): HTMLElement | undefined {
    return this.#layout.lineAt(this.#lines.active)?.box;
  }

  draw(lines: OptionLines, mostVisible: number, isNewLayout: boolean): void {
    const layout = this.#layout;
    if (lines !== this.#lines) this.#lines.release?.();
    layout.source = this.#lines = lines;
    const isAfresh = isNewLayout || lines.order !== this.#order;
    this.#order = lines.order;
    if (isAfresh) {
      layout.sizes.clear?.();
      layout.frame.box('window').style.minWidth = '';
    }
    if (isAfresh || lines.count !== layout.sizes.count) layout.renumber(lines.count, []);
    if (isAfresh) layout.setTarget(listStart);

    // The view is only as tall as the lines, so new ones may give it room for more.
    for (
      let pass = 0, height = -1;
      pass < mostPasses && height !== this.#scroller.clientHeight;
      pass++
    ) {
      height = this.#scroller.clientHeight;
      layout.update();
      this.#limitHeight(mostVisible);
    }
    if (lines.active >= 0 && (isAfresh || lines.active !== this.#revealed))
      layout.reveal(lines.active);
    this.#revealed = lines.active;
  }

  disconnect(): void {
    this.#layout.disconnect();
  }

  #limitHeight(mostVisible: number): void {
    const box = this.#lines.lines[0]?.box;
    if (box) finishRendering(box);
    const height = mostVisible * outerSize(box, 'y') - 1;
    this.#scroller.style.maxHeight = height > 0 ? `${height}px` : '';
  }

  #onLayout(): void {
    // It widens for a long option, and does not narrow again as that scrolls away.
    const box = this.#layout.frame.box('window');
    box.style.minWidth = `min(${box.offsetWidth}px, 90vw)`;
    this.#lines.onLayout?.();
  }
}
