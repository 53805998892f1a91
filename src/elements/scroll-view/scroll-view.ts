import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { ifDefined } from 'lit/directives/if-defined.js';
import { keyword } from '../../core/property-types.js';
import { property } from '../../core/property.js';
import { flatParent } from '../../dom/flat-tree.js';
import { layoutQueue, type LayoutTask } from '../../dom/layout-queue.js';
import { QuietTimer } from '../../dom/timers.js';
import { scrollbarPolicies, type ScrollbarPolicy } from '../../scroll/settings.js';
import type { AxisName, Point } from '../../util/point.js';
import { Flickable } from '../flickable/flickable.js';
import { styles } from './scroll-view.styles.js';

/** A scroll is over after this many milliseconds without a move. */
const pause = 150;

const policyType = keyword(scrollbarPolicies);

/**
 * Whether an absolutely positioned child of a scroller stays over it: neither scrolled by it, nor
 * left behind when something around it scrolls. Such a child is half as costly to animate as a
 * sticky one, which makes the browser paint the scroller again.
 */
function canFloatOver(scroller: HTMLElement, child: HTMLElement): boolean {
  const anchor = child.offsetParent;
  if (!anchor || anchor === scroller) return false;
  for (let node = flatParent(scroller); node; node = flatParent(node)) {
    // The body is reported as the anchor even when it is not one.
    if (node === anchor && node.localName !== 'body') return true;
    if (getComputedStyle(node).overflow !== 'visible') return false;
  }
  return true;
}

/**
 * The everyday scroller: a flickable with both scrollbars, in which a mouse selects text instead
 * of dragging. Give it a height.
 *
 * @slot - The content.
 * @csspart content - The box that holds the content.
 * @csspart scrollbar - Each scrollbar. One exists only once it is needed.
 * @csspart trough - The length that a thumb slides along.
 * @csspart thumb - The handle of a scrollbar.
 * @csspart stepper - Each arrow of a scrollbar.
 */
export class ScrollView extends Flickable {
  static override styles: CSSResultGroup = [Flickable.styles, styles];

  /** When the horizontal scrollbar shows. */
  @property(policyType) horizontalScrollbarPolicy: ScrollbarPolicy = 'as-needed';

  /** When the vertical scrollbar shows. */
  @property(policyType) verticalScrollbarPolicy: ScrollbarPolicy = 'as-needed';

  /** Bars that show only in use are not made until the view is first used. */
  #wasUsed = false;
  #position?: Point;
  readonly #scrolling = new QuietTimer(pause, () => layoutQueue.add(this.#float));
  #rendered = { x: false, y: false };

  constructor() {
    super();
    this.addEventListener('pointerenter', () => this.#makeBars());
    this.addEventListener('u-view-changed', ({ detail }) => this.#notePosition(detail));
  }

  protected override get dragsWithMouse(): boolean {
    return false;
  }

  /** Each element's `define.ts` registers `<u-scrollbar>`, unless the element fetches it here. */
  protected get hasScrollbarCode(): boolean {
    return true;
  }

  protected override viewChanged(): void {
    super.viewChanged();
    if (this.#hasBar('x') !== this.#rendered.x || this.#hasBar('y') !== this.#rendered.y) {
      // This may be called from within an update.
      queueMicrotask(() => this.requestUpdate());
    }
  }

  protected override render(): TemplateResult {
    const { x, y } = (this.#rendered = { x: this.#hasBar('x'), y: this.#hasBar('y') });
    return html`${x || y ? this.#renderBars(x, y) : nothing}${super.render()}`;
  }

  #renderBars(x: boolean, y: boolean): TemplateResult {
    // A role such as menu allows no scrollbar among its children.
    return html`
      <div class="probe"></div>
      <div class="bars" aria-hidden=${ifDefined(!!this.role || undefined)}>
        <div class="rail">
          <div class=${x && y ? 'corner both' : 'corner'}>
            ${x ? this.#renderBar('x') : nothing} ${y ? this.#renderBar('y') : nothing}
          </div>
        </div>
      </div>
    `;
  }

  #renderBar(name: AxisName): TemplateResult {
    // The analyzer wants an import of the tag here, which would load it with every table.
    return html`
      <!-- @ts-ignore -->
      <u-scrollbar
        part="scrollbar"
        exportparts="trough, thumb, stepper"
        align=${name === 'x' ? 'bottom' : 'trailing'}
        policy=${this.#policy(name)}
        .interactive=${this.physics.settings.interactive}
        .flickableItem=${this}
      ></u-scrollbar>
    `;
  }

  #makeBars(): void {
    if (this.#wasUsed) return;
    this.#wasUsed = true;
    this.requestUpdate();
    this.performUpdate();
  }

  #notePosition(position: Point): void {
    const last = this.#position ?? position;
    this.#position = position;
    if (position.x === last.x && position.y === last.y) return;

    if (!this.#wasUsed) queueMicrotask(() => this.#showFirstScroll());
    else if (!this.#scrolling.running) layoutQueue.add(this.#float);
    this.#scrolling.restart();
  }

  /** A bar that is made by a scroll has missed that scroll. */
  #showFirstScroll(): void {
    this.#makeBars();
    layoutQueue.add(this.#float);
    for (const bar of this.renderRoot.querySelectorAll('u-scrollbar')) {
      bar.active = true;
      void bar.updateComplete.then(() => (bar.active = false));
    }
  }

  /** The bars float only during a scroll, since no event tells when the page's layout rules that out. */
  readonly #float: LayoutTask = () => {
    const probe = this.renderRoot.querySelector<HTMLElement>('.probe');
    const floats = !!probe && this.#scrolling.running && canFloatOver(this, probe);
    return () => probe?.nextElementSibling?.classList.toggle('floating', floats);
  };

  #policy(name: AxisName): ScrollbarPolicy {
    return name === 'x' ? this.horizontalScrollbarPolicy : this.verticalScrollbarPolicy;
  }

  #hasBar(name: AxisName): boolean {
    const policy = this.#policy(name);
    const isWanted =
      policy === 'as-needed' ? this.#wasUsed && this.overflows(name) : policy === 'always-on';
    return this.isHydrated && isWanted && this.hasScrollbarCode;
  }
}
