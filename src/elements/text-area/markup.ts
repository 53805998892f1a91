import { warn } from '../../core/warn.js';

/** The most characters of rich text, with its markup, that a text area takes. */
export const richTextLimit = 1_000_000;

/** The longest entity that a text area writes is `&nbsp;`. */
const entityLength = 6;

/** An entity counts as one character, or text would grow too long by being read back. */
export function markupLength(markup: string): number {
  if (markup.length > entityLength * richTextLimit) return markup.length;
  return markup.replace(/&(amp|lt|gt|quot|nbsp);/g, '&').length;
}

/** Says whether rich text may be this long, and warns if not. */
export function fitsAsRichText(area: Element, length: number): boolean {
  if (length <= richTextLimit) return true;
  warn(
    area,
    `rich text cannot be ${length} characters long, so the text is unchanged. Use at most ${richTextLimit}, or plain text.`,
  );
  return false;
}

/** The tags that rich text keeps the meaning of, as alternatives for a regular expression. */
export const keptTags = 'a|b|br|em|i|li|ol|p|strong|u|ul';

const otherTagsOfQt =
  '!doctype|big|blockquote|body|code|div|font|h[1-6]|hr|html|img|pre|qt|s|small|span|sub|sup|table';
const knownTag = new RegExp(`<(${keptTags}|${otherTagsOfQt})(\\s[^<>]*)?/?>`, 'i');

/** Qt's guess: the first line has an HTML tag. */
export function mightBeRichText(text: string): boolean {
  const start = text.trimStart();
  const tagStart = start.search(/[<\n]/);
  return tagStart >= 0 && start.slice(tagStart, tagStart + 2000).search(knownTag) === 0;
}
