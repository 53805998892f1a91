import { flatChildren, isElement } from '../../../dom/flat-tree.js';

const unsearched = 'script, style, noscript, textarea, select, iframe, object, canvas';

/** More would take seconds to highlight. */
const maxMatches = 10_000;

/** The text that a page shows, as one string, with the node that each stretch comes from. */
export class PageText {
  readonly #pieces: { node: Node; start: number }[] = [];
  readonly #page: Window;
  #text = '';

  constructor(page: Window) {
    this.#page = page;
    this.#read(page.document.documentElement, true);
  }

  /** A match may run through inline elements, and any run of spaces matches any other. */
  find(wanted: string, caseSensitive: boolean): Range[] {
    const source = wanted.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&').replace(/\s+/g, '\\s+');
    const ranges: Range[] = [];
    let place = 0;
    const boundary = (offset: number, isEnd: boolean): [Node, number] => {
      while ((this.#pieces[place + 1]?.start ?? Infinity) <= offset - Number(isEnd)) place++;
      const { node, start } = this.#pieces[place] as { node: Node; start: number };
      return [node, offset - start];
    };
    for (const match of this.#text.matchAll(new RegExp(source, caseSensitive ? 'gu' : 'giu'))) {
      if (match[0].includes('\0')) continue;
      const range = this.#page.document.createRange();
      range.setStart(...boundary(match.index, false));
      range.setEnd(...boundary(match.index + match[0].length, true));
      if (ranges.push(range) === maxMatches) break;
    }
    return ranges;
  }

  #read(node: Node, isVisible: boolean): void {
    if (node.nodeType === node.TEXT_NODE && isVisible) {
      this.#pieces.push({ node, start: this.#text.length });
      this.#text += node.nodeValue ?? '';
    }
    if (!isElement(node) || node.matches(unsearched)) return;
    const { display, visibility } = this.#page.getComputedStyle(node);
    if (display === 'none') return;
    // No match may cross the edge of a block.
    const edge = /^(inline|contents)/.test(display) && node.localName !== 'br' ? '' : '\0';
    this.#text += edge;
    for (const child of flatChildren(node)) this.#read(child, visibility === 'visible');
    this.#text += edge;
  }
}
