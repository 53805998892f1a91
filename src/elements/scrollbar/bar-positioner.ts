import { isRightToLeft } from '../../dom/flat-tree.js';
import { scaleOf } from '../../dom/measure.js';
import { ownSheet } from '../../dom/sheets.js';
import { rule } from '../../styles/css-text.js';
import { marginsOf, type Margins } from './target.js';

export type ScrollbarAlign = 'leading' | 'trailing' | 'top' | 'bottom';

/** In milliseconds: how long a target that was outside the window is taken to stay there. */
const sightCheckInterval = 500;

/**
 * Lays a bar along one side of its target. The bar is shifted from where the flow would put it,
 * so that it goes along when something earlier on the page moves them both.
 */
export class BarPositioner {
  readonly #bar: HTMLElement;
  #sheet?: CSSStyleSheet;
  #cssText = '';
  #unseenUntil = 0;
  #margins?: Margins;

  constructor(bar: HTMLElement) {
    this.#bar = bar;
  }

  /** Whether the target was out of the window a moment ago, so that drawing can wait. */
  get isOutOfSight(): boolean {
    return this.#unseenUntil > 0;
  }

  get isSightCheckDue(): boolean {
    return this.isOutOfSight && performance.now() > this.#unseenUntil;
  }

  marginsChanged(target: HTMLElement | null): boolean {
    const margins = target && marginsOf(target);
    return margins?.top !== this.#margins?.top || margins?.bottom !== this.#margins?.bottom;
  }

  /** Reads the layout, and gives the CSS for `apply()`. */
  measure(element: HTMLElement, align: ScrollbarAlign): string {
    const bar = this.#bar;
    const margins = (this.#margins = marginsOf(element));
    const scale = scaleOf(element);
    const [outer, current] = [element.getBoundingClientRect(), bar.getBoundingClientRect()];
    const { innerWidth = 0, innerHeight = 0 } = element.ownerDocument.defaultView ?? {};
    const isSeen =
      outer.bottom > 0 && outer.right > 0 && outer.top < innerHeight && outer.left < innerWidth;
    this.#unseenUntil = isSeen ? 0 : performance.now() + sightCheckInterval;
    const [shiftX = 0, shiftY = 0] = getComputedStyle(bar)
      .translate.split(' ')
      .map((length) => parseFloat(length) || 0);
    const width = element.clientWidth;
    const height = Math.max(0, element.clientHeight - margins.top - margins.bottom);
    const isHorizontal = align === 'top' || align === 'bottom';
    const size = isHorizontal
      ? { width, height: bar.offsetHeight }
      : { width: bar.offsetWidth, height };

    const onRight = !isHorizontal && (align === 'trailing') !== isRightToLeft(element);
    // In right-to-left flow it is the right edge that stays put when the width changes.
    const unshiftedLeft =
      current.left / scale.x - shiftX + (isRightToLeft(bar) ? bar.offsetWidth - size.width : 0);
    const x =
      outer.left / scale.x +
      element.clientLeft +
      (onRight ? width - size.width : 0) -
      unshiftedLeft;
    const top = outer.top / scale.y + element.clientTop + margins.top;
    const y =
      top + (align === 'bottom' ? height - size.height : 0) - (current.top / scale.y - shiftY);

    const pixels = (length: number): string => `${length.toFixed(2)}px`;
    const otherDirection = bar.matches(':dir(rtl)') ? 'ltr' : 'rtl';
    return [
      rule(':host(:defined)', [
        ['translate', `${pixels(x)} ${pixels(y)}`],
        isHorizontal ? ['width', pixels(width)] : ['height', pixels(height)],
      ]),
      // Nothing reports a change of direction, which most often mirrors the whole page.
      rule(`:host(:dir(${otherDirection}))`, [['translate', `${pixels(-x)} ${pixels(y)}`]]),
      isRightToLeft(element) === isRightToLeft(bar)
        ? ''
        : rule('.bar', [['direction', getComputedStyle(element).direction]]),
    ].join('');
  }

  apply(cssText: string): void {
    const root = this.#bar.shadowRoot;
    const sheet = root ? ownSheet(root, this.#sheet) : undefined;
    if (sheet !== this.#sheet || cssText !== this.#cssText) sheet?.replaceSync(cssText);
    this.#sheet = sheet;
    this.#cssText = cssText;
  }
}
