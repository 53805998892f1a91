import DOMPurify from 'dompurify';
import { render } from 'lit';
import { unsafeHTML } from 'lit/directives/unsafe-html.js';
import { blockTags, readNodes } from './read-nodes.js';
import type { Run } from './runs.js';

let purifier: typeof DOMPurify | undefined;

function createPurifier(): typeof DOMPurify {
  // The page may have configured the shared instance for its own ends.
  const created = DOMPurify(window);
  // It would take a comment beside text such as `List<String>` for an attack, and drop the text.
  created.addHook('beforeSanitizeElements', ({ childNodes }) => {
    for (const child of [...childNodes]) {
      if (child.nodeType !== Node.ELEMENT_NODE && child.nodeType !== Node.TEXT_NODE) child.remove();
    }
  });
  return created;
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
  const root = parseInertly(markup);
  purifier ??= createPurifier();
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
