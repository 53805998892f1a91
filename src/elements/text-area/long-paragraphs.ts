import { readsRightToLeft } from '../../text/segments.js';

const longParagraph = /^.{20000}/m;

/**
 * Where each paragraph follows its own direction, Chromium reads through the paragraph again for
 * every line. So a text with a very long one takes a single direction, from its first letter.
 */
export function directionForLongParagraphs(text: string): 'ltr' | 'rtl' | undefined {
  if (!longParagraph.test(text)) return undefined;
  return readsRightToLeft(text) ? 'rtl' : 'ltr';
}
