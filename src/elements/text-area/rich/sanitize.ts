import DOMPurify from 'dompurify';
import { blockTags, readNodes } from './read-nodes.js';
import type { Run } from './runs.js';

let purifier: typeof DOMPurify | undefined;

/** Reads markup from anywhere. It is parsed in a document that loads nothing and runs nothing. */
export function parseMarkup(markup: string, kind: 'document' | 'fragment'): Run[] {
  // The page may have configured the shared instance for its own ends.
  purifier ??= DOMPurify(window);
  const fragment = purifier.sanitize(markup, {
    ALLOWED_TAGS: [...blockTags, ...'a b br em i span strong u table tbody thead td th'.split(' ')],
    ALLOWED_ATTR: ['class', 'href', 'style'],
    ALLOW_ARIA_ATTR: false,
    ALLOW_DATA_ATTR: false,
    RETURN_DOM_FRAGMENT: true,
  });
  return readNodes(fragment ?? new DocumentFragment(), kind).runs;
}
