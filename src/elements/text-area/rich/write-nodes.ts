import { startsParagraph, type Run } from './runs.js';

interface Writing {
  readonly page: Document;
  readonly makeLink: (link: HTMLElement, href: string) => void;
}

function inlineNodes({ text, format }: Run, { page, makeLink }: Writing): (Node | string)[] {
  let nodes: (Node | string)[] = text
    .split('\n')
    .flatMap((line) => [page.createElement('br'), line])
    .slice(1)
    .filter((node) => node !== '');
  for (const tag of ['u', 'i', 'b', 'a'] as const) {
    if (!(tag === 'a' ? format.href !== undefined : format[tag])) continue;
    const element = page.createElement(tag);
    if (tag === 'a') makeLink(element, format.href ?? '');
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

/** Builds every node itself, so nothing from outside ever reaches the page as markup. */
function write(runs: readonly Run[], writing: Writing): HTMLElement {
  const root = writing.page.createElement('div');
  let block: Element = root;
  runs.forEach((run, index) => {
    if (startsParagraph(run)) block = addBlock(root, run.format.lists ?? '');
    else for (const node of inlineNodes(run, writing)) block.append(node);
    const next = runs[index + 1];
    // An empty last line has no height without one more break.
    if (run.text.endsWith('\n') && (!next || startsParagraph(next))) {
      block.append(writing.page.createElement('br'));
    }
  });
  return root;
}

/** The nodes for an editor. `resolve` gives a link's whole address. */
export function editorNodes(
  runs: readonly Run[],
  page: Document,
  resolve: (href: string) => string,
): HTMLElement {
  return write(runs, {
    page,
    makeLink: (link, href) => {
      link.dataset.href = href;
      link.setAttribute('href', resolve(href));
    },
  });
}

export function markupOf(runs: readonly Run[], page: Document): string {
  const root = write(runs, {
    page,
    makeLink: (link, href) => link.setAttribute('href', href),
  });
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
