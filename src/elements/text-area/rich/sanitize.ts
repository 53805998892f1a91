import DOMPurify from 'dompurify';
import { render } from 'lit';
// eslint-disable-next-line no-restricted-imports -- rich text is markup, and is parsed apart from the page
import { unsafeHTML } from 'lit/directives/unsafe-html.js';
import { blockTags, readNodes } from './read-nodes.js';
import type { Run } from './runs.js';

let purifier: typeof DOMPurify | undefined;

/** Leaves out the head of a whole document, and the line breaks that Windows puts around a copy. */
function bodyOf(markup: string): string {
  const start = /^\s*<(!doctype|html|head)/i.test(markup) ? markup.search(/<body[\s>]/i) : -1;
  if (start < 0) return markup;
  return markup
    .slice(start)
    .replace(/^(<body[^>]*>)\s+(?=<!--StartFragment)/i, '$1')
    .replace(/(<!--EndFragment-->\s*)?<\/body>\s*<\/html>\s*$/i, '');
}

/** DOMPurify would take one beside text such as `List<String>` for an attack, and drop the text. */
function removeComments(root: HTMLElement): void {
  const shown = NodeFilter.SHOW_COMMENT | NodeFilter.SHOW_PROCESSING_INSTRUCTION;
  const comments = document.createNodeIterator(root, shown);
  for (let node = comments.nextNode(); node; node = comments.nextNode()) (node as Comment).remove();
}

/**
 * Parses into a document that loads nothing and runs nothing. Lit does it, because a Trusted Types
 * policy can be made only once, and the page may need DOMPurify's for itself.
 */
function parseInertly(markup: string): HTMLElement {
  const inert = document.implementation.createHTMLDocument();
  const root = inert.createElement('div');
  // After an element, a stray `<td>` or `<col>` cannot make the parser expect a table.
  render(unsafeHTML(`<span></span>${markup}`), root, { creationScope: inert });
  return root;
}

/** Reads markup from anywhere. Links that could run a script are gone; the caller judges the rest. */
export function parseMarkup(markup: string, kind: 'document' | 'fragment'): Run[] {
  const root = parseInertly(bodyOf(markup));
  removeComments(root);
  // The page may have configured the shared instance for its own ends.
  purifier ??= DOMPurify(window);
  purifier.sanitize(root, {
    ALLOWED_TAGS: [...blockTags, ...'a b br em i span strong u table tbody thead td th'.split(' ')],
    ALLOWED_ATTR: ['class', 'href', 'style'],
    ALLOW_ARIA_ATTR: false,
    ALLOW_DATA_ATTR: false,
    ALLOW_UNKNOWN_PROTOCOLS: true,
    IN_PLACE: true,
    TRUSTED_TYPES_POLICY: null,
  });
  return readNodes(root, kind).runs;
}
