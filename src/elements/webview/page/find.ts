import { lineage } from '../../../dom/flat-tree.js';
import { adoptSheet, sheetFor } from '../../../dom/sheets.js';
import type { Agent, PageWindow } from './agent.js';
import { PageText, type Match } from './page-text.js';

const highlightStyles = `
  ::highlight(suru-match) { background-color: Mark; color: MarkText }
  ::highlight(suru-active-match) { background-color: LinkText; color: Canvas }
`;

function reveal(page: PageWindow, { range, field }: Match): void {
  const element = (field ?? range.startContainer).parentElement;
  for (const around of lineage(element)) {
    if (around.localName === 'details' && !element?.closest('summary')) {
      around.toggleAttribute('open', true);
    }
    if (around.matches('[hidden=until-found i]')) around.removeAttribute('hidden');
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
  let last: { search: string; offset: number } | undefined;
  let selected: Range | undefined;
  let fieldOutline: Animation | undefined;

  function mark(name: string, matches: Match[]): void {
    const ranges = matches.filter(({ field }) => !field).map(({ range }) => range);
    for (const root of new Set(ranges.map(({ startContainer }) => startContainer.getRootNode()))) {
      adoptSheet(root as Document | ShadowRoot, sheetFor(page.document, highlightStyles));
    }
    if (ranges.length > 0) page.CSS.highlights.set(name, new page.Highlight(...ranges));
    else page.CSS.highlights.delete(name);
  }

  /** Firefox before 140 has no highlights, so there the active match is selected. */
  function select(match: Match | undefined): void {
    const selection = page.getSelection();
    if (selected && selection?.rangeCount && selection.getRangeAt(0) === selected) {
      selection.removeAllRanges();
    }
    selected = match?.field ? undefined : match?.range;
    if (!selected) return;
    selection?.removeAllRanges();
    selection?.addRange(selected);
  }

  /** The same search moves on by one. Another stays where the last one was, if it can. */
  function choose(matches: Match[], search: string, backward: boolean): number {
    if (!last) return backward ? matches.length - 1 : 0;
    const from = last.offset;
    const next = matches.findIndex(({ offset }) => offset >= from);
    if (search !== last.search) return Math.max(next, 0);
    const here = next < 0 ? matches.length : next;
    const step = backward ? -1 : Number(matches[next]?.offset === from);
    return (here + step + matches.length) % matches.length;
  }

  agent.on('find', ({ id, text, backward, caseSensitive }) => {
    const matches = text ? new PageText(page).find(text, caseSensitive) : [];
    const search = `${String(caseSensitive)} ${text}`;
    const index = choose(matches, search, backward);
    const match = matches[index];
    last = match && { search, offset: match.offset };
    if ((page as Partial<PageWindow>).Highlight) {
      mark('suru-match', matches);
      mark('suru-active-match', match ? [match] : []);
    } else {
      select(match);
    }
    // A highlight cannot reach into a field. An animation outlines one, and changes no markup.
    fieldOutline?.cancel();
    fieldOutline = match?.field?.animate({ outline: '3px solid LinkText' }, { fill: 'forwards' });
    if (match) reveal(page, match);
    agent.send({ type: 'result', id, values: [match ? index + 1 : 0, matches.length] });
  });
}
