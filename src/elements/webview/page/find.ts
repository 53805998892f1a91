import { flatChildren, isElement, lineage } from '../../../dom/flat-tree.js';
import { adoptSheet, sheetFor } from '../../../dom/sheets.js';
import type { Agent, PageWindow } from './agent.js';

const unsearched = 'script, style, noscript, textarea, select, iframe, object, canvas';

/** More would take seconds to highlight. */
const maxMatches = 10_000;

/** The text that a page shows, as one string, with the node that each stretch comes from. */
class PageText {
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

const highlightStyles = `
  ::highlight(suru-match) { background-color: Mark; color: MarkText }
  ::highlight(suru-active-match) { background-color: LinkText; color: Canvas }
`;

function reveal(page: PageWindow, range: Range): void {
  const element = range.startContainer.parentElement;
  for (const around of lineage(element)) {
    if (around.localName === 'details' && !element?.closest('summary')) {
      around.toggleAttribute('open', true);
    }
    // scrollIntoView() would also scroll the page around the view.
    const isRoot = around === page.document.scrollingElement;
    const top = isRoot ? 0 : around.getBoundingClientRect().top;
    const left = isRoot ? 0 : around.getBoundingClientRect().left;
    const match = range.getBoundingClientRect();
    const shift = (start: number, end: number, size: number): number =>
      start >= 0 && end <= size ? 0 : (start + end - size) / 2;
    around.scrollBy({
      top: shift(match.top - top, match.bottom - top, around.clientHeight),
      left: shift(match.left - left, match.right - left, around.clientWidth),
      behavior: 'instant',
    });
  }
}

/** Marks matches with the Highlight API, which changes neither the page nor its selection. */
export function answerFinds(agent: Agent): void {
  const { page } = agent;
  let last: { search: string; range: Range } | undefined;

  function mark(name: string, ranges: Range[]): void {
    for (const root of new Set(ranges.map(({ startContainer }) => startContainer.getRootNode()))) {
      adoptSheet(root as Document | ShadowRoot, sheetFor(page.document, highlightStyles));
    }
    if (ranges.length > 0) page.CSS.highlights.set(name, new page.Highlight(...ranges));
    else page.CSS.highlights.delete(name);
  }

  /** The same search moves on by one. Another stays where the last one was, if it can. */
  function choose(ranges: Range[], search: string, backward: boolean): number {
    if (!last) return backward ? ranges.length - 1 : 0;
    const from = last.range;
    const order = ranges.map((range) =>
      range.startContainer.getRootNode() === from.startContainer.getRootNode()
        ? range.compareBoundaryPoints(range.START_TO_START, from)
        : -1,
    );
    const next = order.findIndex((sign) => sign >= 0);
    if (search !== last.search) return Math.max(next, 0);
    const here = next < 0 ? ranges.length : next;
    const step = backward ? -1 : Number(order[next] === 0);
    return (here + step + ranges.length) % ranges.length;
  }

  agent.on('find', ({ id, text, backward, caseSensitive }) => {
    const ranges = text ? new PageText(page).find(text, caseSensitive) : [];
    const search = `${String(caseSensitive)} ${text}`;
    const index = choose(ranges, search, backward);
    const range = ranges[index];
    last = range && { search, range };
    mark('suru-match', ranges);
    mark('suru-active-match', range ? [range] : []);
    if (range) reveal(page, range);
    agent.send({ type: 'result', id, values: [range ? index + 1 : 0, ranges.length] });
  });
}
