import { startsParagraph, type Run } from './runs.js';

/** Gives a link's whole address. */
type Resolve = (href: string) => string;

function inlineNodes({ text, format }: Run, page: Document, resolve?: Resolve): (Node | string)[] {
  let nodes: (Node | string)[] = text
    .split('\n')
    .flatMap((line) => [page.createElement('br'), line])
    .slice(1)
    .filter((node) => node !== '');
  for (const tag of ['u', 'i', 'b', 'a'] as const) {
    if (!(tag === 'a' ? format.href !== undefined : format[tag])) continue;
    const element = page.createElement(tag);
    if (tag === 'a') {
      const { href = '' } = format;
      if (resolve) element.dataset.href = href;
      element.setAttribute('href', resolve?.(href) ?? href);
    }
    for (const node of nodes) element.append(node);
    nodes = [element];
  }
  return nodes;
}

/** Adds a paragraph or a list item, inside whichever lists are already open at the end. */
function addBlock(root: Element, lists: string): Element {
  const page = root.ownerDocument;
  let parent = root;
  for (const tag of lists.split(' ').filter(Boolean)) {
    if (parent !== root)
      parent = parent.lastElementChild ?? parent.appendChild(page.createElement('li'));
    const last = parent.lastElementChild;
    parent = last?.localName === tag ? last : parent.appendChild(page.createElement(tag));
  }
  return parent.appendChild(page.createElement(lists ? 'li' : 'p'));
}

/**
 * Builds every node itself, so nothing from outside ever reaches the page as markup. With `resolve`,
 * as in an editor, a link keeps its address as written in `data-href`.
 */
export function writeNodes(runs: readonly Run[], page: Document, resolve?: Resolve): HTMLElement {
  const root = page.createElement('div');
  let block: Element = root;
  runs.forEach((run, index) => {
    if (startsParagraph(run)) block = addBlock(root, run.format.lists ?? '');
    else for (const node of inlineNodes(run, page, resolve)) block.append(node);
    const next = runs[index + 1];
    // An empty last line has no height without one more break.
    if (run.text.endsWith('\n') && (!next || startsParagraph(next))) {
      block.append(page.createElement('br'));
    }
  });
  return root;
}

export function markupOf(runs: readonly Run[], page: Document): string {
  const root = writeNodes(runs, page);
  const [only, second] = root.children;
  // With no tag at all, `auto-text` would show an entity as it is written.
  const needsTag = !only?.firstElementChild && /[&<>\u00a0]|^ | $| {2}/.test(root.textContent);
  const isOneParagraph = !second && only?.localName === 'p' && !needsTag;
  const markup = (isOneParagraph ? only : root).innerHTML;
  return markup === '<br>' ? '' : keepSpaces(markup);
}

const inlineTags = '(?:</?[abiu](?: [^>]*)?>)*';
const collapsibleSpace = new RegExp(
  `(<[^>]*>)|\t+|(?<=(?:^| |<p>|<li>|<br>)${inlineTags}) | (?=${inlineTags}(?:$|</p>|</li>|<br>|<[ou]l>))`,
  'g',
);

/** HTML drops a space at either end of a line, or after another, and makes a space of a tab. */
function keepSpaces(markup: string): string {
  return markup.replace(
    collapsibleSpace,
    (found, tag?: string) =>
      tag ?? (found === ' ' ? '&nbsp;' : `<span style="white-space: pre">${found}</span>`),
  );
}
