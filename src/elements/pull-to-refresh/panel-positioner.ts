import { encloses, lineage } from '../../dom/flat-tree.js';
import { scaleOf } from '../../dom/measure.js';
import type { ScrollTarget } from '../../scroll/registry.js';

export interface Reveal {
  /** The height of the gap that is held open. */
  readonly held: number;
  /** How much of the panel must show, over the content if there is no gap for it. */
  readonly atLeast: number;
  /** Whether only its content shows over the scroller's, and not the whole band. */
  readonly floats: boolean;
}

/**
 * Content of a fixed height clips whatever lies above it. This opens that side for an element in
 * it, and leaves the range as it is. Animations do it, because the scroller owns the inline styles.
 * Cancel them to undo it.
 */
function unclipAbove(element: Element, scroller: Element): Animation[] {
  const ancestors = lineage(element) as HTMLElement[];
  const depth = ancestors.indexOf(scroller as HTMLElement);
  const [content, frame] = [ancestors[depth - 2], ancestors[depth - 1]];
  if (!frame || content?.style.overflowY !== 'clip') return [];

  const hold = (box: Element, style: Keyframe): Animation =>
    box.animate([style, style], { fill: 'forwards' });
  return [
    hold(frame, { overflowY: 'clip' }),
    hold(content, { overflowY: 'visible', clipPath: 'inset(-100vh -1000000px 0)' }),
  ];
}

/** Places the panel just above a scroller's content, and clips it to the part that should show. */
export class PanelPositioner {
  readonly #target: ScrollTarget;
  readonly #panel: HTMLElement;
  readonly #reveal: () => Reveal;
  #isShowing = false;
  #unclipping: Animation[] = [];
  #frame = 0;

  constructor(target: ScrollTarget, panel: HTMLElement, reveal: () => Reveal, signal: AbortSignal) {
    this.#target = target;
    this.#panel = panel;
    this.#reveal = reveal;
    // A scroller reports the wheel and keys only now and then.
    const onScroll = (): void => {
      if (reveal().held > 0 || this.#isShowing) target.physics.sync();
    };
    target.scroller.addEventListener('scroll', onScroll, { signal });
    signal.addEventListener('abort', () => this.#hide());
  }

  /** Costs no layout while the panel is out of sight. */
  update(): void {
    const { scroller, physics } = this.#target;
    const { held, atLeast, floats } = this.#reveal();
    const margin = physics.settings.topMargin - held;
    const contentTop = -physics.lastKnown('y').position;
    const covers = atLeast > 0 && margin + atLeast > contentTop;
    const bottom = covers ? margin + atLeast : contentTop;
    // A panel that is held scrolls through the margin, as the content does.
    const visibleFrom = held > 0 && !covers ? 0 : margin;
    if (bottom <= visibleFrom || !scroller.clientHeight) {
      this.#hide();
      return;
    }
    if (!this.#isShowing) this.#unclipping = unclipAbove(this.#panel, scroller);
    this.#isShowing = true;
    this.#panel.classList.add('showing');
    this.#panel.classList.toggle('covering', covers && !floats);
    this.#panel.classList.toggle('floating', covers && floats);
    this.#place(bottom, visibleFrom);

    // Nothing reports that a scroller has moved on the page, away from a panel outside it.
    cancelAnimationFrame(this.#frame);
    if (!encloses(scroller, this.#panel)) this.#frame = requestAnimationFrame(() => this.update());
  }

  #place(bottom: number, visibleFrom: number): void {
    const { scroller } = this.#target;
    const { style } = this.#panel;
    style.width = `${scroller.clientWidth}px`;
    style.translate = '';

    const [view, box] = [scroller.getBoundingClientRect(), this.#panel.getBoundingClientRect()];
    const scale = scaleOf(scroller);
    const viewTop = scroller.clientTop + parseFloat(getComputedStyle(scroller).paddingTop);
    const x = (view.left - box.left) / scale.x + scroller.clientLeft;
    const y = (view.top - box.bottom) / scale.y + viewTop + bottom;
    style.translate = `${x}px ${y}px`;
    style.clipPath = `inset(calc(100% - ${bottom - visibleFrom}px) 0 0)`;
  }

  #hide(): void {
    if (!this.#isShowing) return;
    this.#isShowing = false;
    cancelAnimationFrame(this.#frame);
    for (const animation of this.#unclipping) animation.cancel();
    this.#panel.classList.remove('showing', 'covering', 'floating');
    Object.assign(this.#panel.style, { width: '', translate: '', clipPath: '' });
  }
}
