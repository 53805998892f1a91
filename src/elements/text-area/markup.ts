import { OnDemand } from '../../core/on-demand.js';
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

export const richTextCode = new OnDemand(() => import('./rich/rich-editor.js'));

const knownTag =
  /<(!doctype|a|b|big|blockquote|body|br|code|div|em|font|h[1-6]|hr|html|i|img|li|ol|p|pre|qt|s|small|span|strong|sub|sup|table|u|ul)(\s[^<>]*)?\/?>/i;

/** Qt's guess: the first line has an HTML tag. */
export function mightBeRichText(text: string): boolean {
  const start = text.trimStart();
  const tagStart = start.search(/[<\n]/);
  return tagStart >= 0 && start.slice(tagStart, tagStart + 2000).search(knownTag) === 0;
}
