import { scaleOf } from '../dom/measure.js';
import type { Point } from '../util/point.js';
import type { Editor, TextLayout } from './editor.js';
import { hasRightToLeft, segmentAt } from './segments.js';

const layoutStyles = [
  'font-family',
  'font-size',
  'font-style',
  'font-weight',
  'font-stretch',
  'font-variant',
  'font-feature-settings',
  'line-height',
  'letter-spacing',
  'word-spacing',
  'tab-size',
  'text-align',
  'text-indent',
  'text-rendering',
  'text-transform',
  'direction',
  'unicode-bidi',
  'white-space',
  'overflow-wrap',
  'word-break',
  'box-sizing',
  'width',
  'padding',
];

/** Makes a box lay a text out as a native field does. */
export function copyTextLayout(field: Element, box: HTMLElement): void {
  const style = getComputedStyle(field);
  for (const name of layoutStyles) box.style.setProperty(name, style.getPropertyValue(name));
}

/** Converts a point of the window to pixels from where a box's content starts, as if unscrolled. */
export function pointInContent(box: HTMLElement, { x, y }: Point): Point {
  const [{ left, top }, scale] = [box.getBoundingClientRect(), scaleOf(box)];
  const { paddingLeft, paddingTop } = getComputedStyle(box);
  return {
    x: (x - left) / scale.x - (parseFloat(paddingLeft) || 0) + box.scrollLeft,
    y: (y - top) / scale.y - (parseFloat(paddingTop) || 0),
  };
}

/** An editor's padding on two opposite sides together. */
export function paddingOf(editor: Element): number {
  return 2 * parseFloat(getComputedStyle(editor).paddingTop) || 0;
}

export function lineHeightOf(element: Element): number {
  const { lineHeight, fontSize } = getComputedStyle(element);
  return parseFloat(lineHeight) || 1.2 * parseFloat(fontSize) || 0;
}

const bidiReach = 200;

/** The first number from `low` that passes a test which all after it pass too, or else `high`. */
function bisect(low: number, high: number, passes: (number: number) => boolean): number {
  if (low >= high) return low;
  const middle = (low + high) >> 1;
  return passes(middle) ? bisect(low, middle, passes) : bisect(middle + 1, high, passes);
}

/** Where an editor's text is drawn, in pixels from its top left corner. Make one for each question. */
export class TextGeometry {
  readonly #text: string;
  readonly #layout: TextLayout;
  readonly #lineHeight: number;

  constructor(editor: Editor) {
    this.#text = editor.text;
    this.#layout = editor.layOut();
    this.#lineHeight = lineHeightOf(this.#layout.root);
  }

  /** The boxes of a stretch of text, each as tall as its line. */
  boxes(start: number, end: number): DOMRect[] {
    const { root, pointAt } = this.#layout;
    const range = root.ownerDocument.createRange();
    range.setStart(...pointAt(start));
    range.setEnd(...pointAt(end));
    // An empty paragraph has nothing but its line break to measure.
    const lineBreak = range.startContainer.childNodes[range.startOffset];
    if (start === end && lineBreak) range.selectNode(lineBreak);

    const height = this.#lineHeight;
    return [...range.getClientRects()].map(({ left, right, top, bottom }) => {
      const from = pointInContent(root, { x: left, y: (top + bottom) / 2 });
      const to = pointInContent(root, { x: right, y: top });
      return new DOMRect(from.x, Math.floor(from.y / height) * height, to.x - from.x, height);
    });
  }

  cursorAt(position: number): DOMRect {
    const { pointAt } = this.#layout;
    const box = this.boxes(position, position).at(-1);
    const isInOneNode = pointAt(position)[0] === pointAt(position + 1)[0];
    const next = isInOneNode ? this.boxes(position, position + 1).at(-1) : undefined;
    if (!next || (box && box.y >= next.y)) return new DOMRect(box?.x, box?.y, 1, this.#lineHeight);
    // At the start of a line, a browser may give the end of the line before, or nothing.
    const x = hasRightToLeft(this.#text.charAt(position)) ? next.right : next.left;
    return new DOMRect(x, next.y, 1, this.#lineHeight);
  }

  positionAt({ x, y }: Point): number {
    const { length } = this.#text;
    const lastTop = this.cursorAt(length).y;
    const top = Math.max(0, Math.min(lastTop, Math.floor(y / this.#lineHeight) * this.#lineHeight));

    const start = bisect(0, length, (position) => this.cursorAt(position).y >= top);
    const end = bisect(start, length + 1, (position) => this.cursorAt(position).y > top) - 1;

    // Text of both directions is not in order along its line, so the guess may be far out.
    const sign = Math.sign(this.cursorAt(end).x - this.cursorAt(start).x);
    const guess = bisect(start, end, (position) => sign * (this.cursorAt(position).x - x) >= 0);
    const reach = hasRightToLeft(this.#text.slice(start, end)) ? bidiReach : 2;
    let nearest = { position: guess, distance: Infinity };
    const last = Math.min(end, guess + reach);
    for (let position = Math.max(start, guess - reach); position <= last; position++) {
      const distance = Math.abs(this.cursorAt(position).x - x);
      if (distance < nearest.distance) nearest = { position, distance };
    }
    return segmentAt(this.#text, nearest.position, 'grapheme')?.span[0] ?? nearest.position;
  }
}
