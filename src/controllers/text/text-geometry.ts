import { scaleOf } from '../../core/scale-of.js';
import type { Point } from '../scroll/settings.js';
import type { Editor, TextLayout } from './editor.js';
import { segmentAt } from './segments.js';

/** Converts a point of the window to pixels from where a box's content starts, as if unscrolled. */
export function pointInContent(box: HTMLElement, { x, y }: Point): Point {
  const [{ left, top }, scale] = [box.getBoundingClientRect(), scaleOf(box)];
  const { paddingLeft, paddingTop } = getComputedStyle(box);
  return {
    x: (x - left) / scale.x - (parseFloat(paddingLeft) || 0) + box.scrollLeft,
    y: (y - top) / scale.y - (parseFloat(paddingTop) || 0),
  };
}

export function lineHeightOf(element: Element): number {
  const { lineHeight, fontSize } = getComputedStyle(element);
  return parseFloat(lineHeight) || 1.2 * parseFloat(fontSize) || 0;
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
    // At a wrap there are two boxes, and on an empty line there may be none.
    const box = this.boxes(position, position).at(-1) ?? this.boxes(position, position + 1)[0];
    return new DOMRect(box?.x, box?.y, 1, this.#lineHeight);
  }

  positionAt({ x, y }: Point): number {
    const { length } = this.#text;
    const lastTop = this.cursorAt(length).y;
    const top = Math.max(0, Math.min(lastTop, Math.floor(y / this.#lineHeight) * this.#lineHeight));

    let [low, high] = [0, length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.cursorAt(middle).y < top) low = middle + 1;
      else high = middle;
    }
    // Text of both directions is not in order along its line, so try every position.
    let nearest = { position: low, distance: Infinity };
    for (let position = low; position <= length; position++) {
      const cursor = this.cursorAt(position);
      if (cursor.y > top) break;
      const distance = Math.abs(cursor.x - x);
      if (distance < nearest.distance) nearest = { position, distance };
    }
    return segmentAt(this.#text, nearest.position, 'grapheme')?.span[0] ?? nearest.position;
  }
}
