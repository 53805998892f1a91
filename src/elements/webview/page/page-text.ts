import { flatChildren, isElement } from '../../../dom/flat-tree.js';

const unsearched = 'script, style, noscript, select, iframe, object, canvas';

/** The types of `<input>` that show their value as text, and that of `<textarea>`. */
const showsValue = /^(text|textarea|search|url|tel|email|number|submit|reset|button)$/;

/** More would take seconds to highlight. */
const maxMatches = 10_000;

const accents = '[\\u0300-\\u036f]*';
const looseAccents = /(?<=.)[\u0300-\u036f]/g;
const accentedLetter = new RegExp(`^.${accents}$`, 'u');

/** Turns each accented letter into its plain one, which keeps every offset as it was. */
function withPlainLetters(text: string): string {
  return text.replace(/[\u00c0-\u1fff]/g, (letter) => {
    const parts = letter.normalize('NFD');
    return accentedLetter.test(parts) ? parts.charAt(0) : letter;
  });
}

/** Any run of spaces matches any other, and an accent may be a character of its own. */
function patternFor(wanted: string, caseSensitive: boolean): RegExp {
  const plain = caseSensitive ? wanted : withPlainLetters(wanted).replace(looseAccents, '');
  const source = plain.replace(/\s+|./gsu, (piece) => {
    if (/\s/.test(piece)) return '\\s+';
    return piece.replace(/[\\^$.*+?()[\]{}|/]/, '\\$&') + (caseSensitive ? '' : accents);
  });
  return new RegExp(source, caseSensitive ? 'gu' : 'giu');
}

export interface Match {
  /** Its place in the page's text. */
  readonly offset: number;
  /** The text, or all of the field that has it in its value. */
  readonly range: Range;
  readonly field?: Element;
}

interface Piece {
  readonly node: Node;
  readonly start: number;
}

/** The text that a page shows, as one string, with the node that each stretch comes from. */
export class PageText {
  readonly #pieces: Piece[] = [];
  readonly #page: Window;
  #text = '';

  constructor(page: Window) {
    this.#page = page;
    this.#read(page.document.documentElement, true);
  }

  /** A match may run through inline elements. Ignoring case ignores accents too. */
  find(wanted: string, caseSensitive: boolean): Match[] {
    const text = caseSensitive ? this.#text : withPlainLetters(this.#text);
    const matches: Match[] = [];
    let place = 0;
    const boundary = (offset: number, isEnd: boolean): [Node, number] => {
      while ((this.#pieces[place + 1]?.start ?? Infinity) <= offset - Number(isEnd)) place++;
      const { node, start } = this.#pieces[place] as Piece;
      return [node, offset - start];
    };
    for (const { 0: found, index: offset } of text.matchAll(patternFor(wanted, caseSensitive))) {
      if (found.includes('\0')) continue;
      const range = this.#page.document.createRange();
      const [node, start] = boundary(offset, false);
      const field = isElement(node) ? node : undefined;
      if (field) range.selectNode(field);
      else {
        range.setStart(node, start);
        range.setEnd(...boundary(offset + found.length, true));
      }
      if (matches.push({ offset, range, field }) === maxMatches) break;
    }
    return matches;
  }

  #add(node: Node, text: string): void {
    this.#pieces.push({ node, start: this.#text.length });
    this.#text += text;
  }

  #read(node: Node, isVisible: boolean): void {
    if (node.nodeType === node.TEXT_NODE && isVisible) this.#add(node, node.nodeValue ?? '');
    if (!isElement(node) || node.matches(unsearched)) return;
    const { display, visibility, contentVisibility } = this.#page.getComputedStyle(node);
    const isSkipped = contentVisibility === 'hidden' && !node.matches('[hidden=until-found i]');
    if (display === 'none' || isSkipped) return;

    const isField = node.matches('input, textarea');
    const isInline = /^(inline|contents)/.test(display) && node.localName !== 'br' && !isField;
    // No match may cross the edge of a block.
    const edge = isInline ? '' : '\0';
    this.#text += edge;
    if (isField) {
      const { type, value } = node as HTMLInputElement;
      if (visibility === 'visible' && showsValue.test(type)) this.#add(node, value);
    } else {
      for (const child of flatChildren(node)) this.#read(child, visibility === 'visible');
    }
    this.#text += edge;
  }
}
