import DOMPurify from 'dompurify';
import { blockTags, readNodes } from './read-nodes.js';
import type { Run } from './runs.js';

let purifier: typeof DOMPurify | undefined;

function createPurifier(): typeof DOMPurify {
  // The page may have configured the shared instance for its own ends.
  const created = DOMPurify(window);
  // It would take a comment beside text such as `List<String>` for an attack, and drop the text.
  created.addHook('beforeSanitizeElements', ({ childNodes }) => {
    for (const child of [...childNodes]) if (child.nodeType === Node.COMMENT_NODE) child.remove();
  });
  return created;
}

/** Reads markup from anywhere. It is parsed in a document that loads nothing and runs nothing. */
export function parseMarkup(markup: string, kind: 'document' | 'fragment'): Run[] {
  purifier ??= createPurifier();
  const fragment = purifier.sanitize(markup, {
    ALLOWED_TAGS: [...blockTags, ...'a b br em i span strong u table tbody thead td th'.split(' ')],
    ALLOWED_ATTR: ['class', 'href', 'style'],
    ALLOW_ARIA_ATTR: false,
    ALLOW_DATA_ATTR: false,
    RETURN_DOM_FRAGMENT: true,
  });
  return readNodes(fragment ?? new DocumentFragment(), kind).runs;
}
