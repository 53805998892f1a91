import DOMPurify from 'dompurify';
import { render } from 'lit';
// eslint-disable-next-line no-restricted-imports -- rich text is markup, and is parsed apart from the page
import { unsafeHTML } from 'lit/directives/unsafe-html.js';
import { quote, warn } from '../../../core/warn.js';
import { editBetween } from '../../../text/edit.js';
import { tryUrl } from '../../../util/try-url.js';
import { keptTags } from '../markup.js';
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

/** DOMPurify mistakes a comment beside text such as `List<String>` for an attack, and drops the text. */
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
    ALLOWED_TAGS: [...blockTags, ...`${keptTags}|span|table|tbody|thead|td|th`.split('|')],
    ALLOWED_ATTR: ['class', 'href', 'style'],
    ALLOW_ARIA_ATTR: false,
    ALLOW_DATA_ATTR: false,
    ALLOW_UNKNOWN_PROTOCOLS: true,
    IN_PLACE: true,
    TRUSTED_TYPES_POLICY: null,
  });
  return readNodes(root, kind).runs;
}

const usualSchemes = 'http https ftp ftps mailto tel callto sms cid xmpp matrix';

/** Makes plain text of each link whose scheme is neither usual nor listed, and says so. */
export function withAllowedLinks(
  runs: readonly Run[],
  area: Element & { readonly linkSchemes: string },
): Run[] {
  const allowed = `${usualSchemes} ${area.linkSchemes}`.toLowerCase().split(/[\s,:/]+/);
  return runs.map((run) => {
    const { href } = run.format;
    const scheme = href && tryUrl(href)?.protocol.slice(0, -1);
    if (!scheme || allowed.includes(scheme)) return run;
    warn(
      area,
      `links to ${quote(`${scheme}:`)} lost their address. List it in link-schemes to keep them.`,
    );
    return { ...run, format: { ...run.format, href: undefined } };
  });
}

const tagAfterBracket = String.raw`/?[a-z][a-z\d]*(\s+[\w-]+=("[^"]*"|'[^']*'|[^\s<>]+))*\s*/?>`;
const keptTag = new RegExp(String.raw`</?(${keptTags})(\s+[\w-]+=[^<>]*)?/?>`, 'i');
const strayBracket = new RegExp(`<(?!!--|${tagAfterBracket})`, 'gi');

/** Markup that the user has edited, with what they typed kept as text unless it is clearly a tag. */
export function withTypingEscaped(shown: string, edited: string): string {
  const { at, inserted } = editBetween(shown, edited);
  const escaped = keptTag.test(edited.slice(Math.max(0, at - 2), at + inserted.length + 1))
    ? inserted.replace(strayBracket, '&lt;')
    : inserted.replaceAll('<', '&lt;').replaceAll('\n', '<br>');
  return edited.slice(0, at) + escaped + edited.slice(at + inserted.length);
}
