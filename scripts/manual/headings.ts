// Reads the outline of a page of the manual.
import { splitPage } from './examples.js';

/** A page without its code blocks, in which `#` and `[` mean other things. */
export function proseIn(markdown: string): string {
  return splitPage(markdown)
    .filter((piece) => typeof piece === 'string')
    .join('');
}

export function headingsIn(markdown: string): string[] {
  return [...proseIn(markdown).matchAll(/^#+ (.*)$/gm)].map(([, text = '']) => text);
}

export function titleOf(markdown: string): string {
  return headingsIn(markdown)[0] ?? '';
}

/** The first sentence after the title and the picture. */
export function summaryOf(markdown: string): string {
  const paragraph = markdown.split(/\r?\n\r?\n/).find((text) => !/^(#|!|<!--)/.test(text)) ?? '';
  return paragraph.replace(/\s+/g, ' ').replace(/(?<=\.) .*/, '');
}

/** The id that GitHub gives a heading, and that links in the manual use. */
export function anchorFor(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\p{L}\d _-]/gu, '')
    .replaceAll(' ', '-');
}
