import { joinRuns, paragraph, type Format, type Run } from './runs.js';

export const blockTags =
  'p div li ul ol h1 h2 h3 h4 h5 h6 blockquote pre tr dt dd section article header footer aside address figure figcaption caption hr main nav'.split(
    ' ',
  );

const keptSpaces = /white-space(-collapse)?\s*:\s*(pre(?!-line)|break-spaces)/i;

/** A stretch of a text node, or a line break, with its position in the text. */
export interface Piece {
  readonly node: Node;
  readonly offset: number;
  readonly position: number;
  readonly length: number;
}

interface Context {
  readonly format: Format;
  readonly lists: string;
  readonly keepsSpaces: boolean;
}

/** Word processors put their formats in styles, and some wrap everything in a `<b>` that is not bold. */
function formatIn(element: Element, outer: Format): Format {
  const style = element.getAttribute('style') ?? '';
  const has = (tags: RegExp, property: string, on: RegExp, inherited?: true): true | undefined => {
    const [, value] = new RegExp(`(?:^|[;\\s])${property}\\s*:([^;]*)`, 'i').exec(style) ?? [];
    return (value ? on.test(value) : inherited || tags.test(element.localName)) || undefined;
  };
  const link = element.getAttribute('data-href') ?? element.getAttribute('href');
  return {
    b: has(/^(b|strong|h\d|th)$/, 'font-weight', /bold|[6-9]00/, outer.b),
    i: has(/^(i|em)$/, 'font-style', /italic|oblique/, outer.i),
    u: has(/^u$/, 'text-decoration(?:-line)?', /underline/, outer.u),
    href: (element.localName === 'a' ? link : null) ?? outer.href,
  };
}

/** Chromium and Safari copy the end of a paragraph as this. */
function isCopiedParagraphEnd(node: Node): boolean {
  return (node as Partial<Element>).className === 'Apple-interchange-newline';
}

/** Turns nodes into runs, as a browser would lay them out. */
class Reader {
  readonly runs: Run[] = [];
  readonly pieces: Piece[] = [];

  #position = -1;
  /** These show only if something follows them in the same paragraph. */
  #heldParagraph?: Run;
  #heldBreak?: Run;
  #heldSpace?: Run;
  #isMidLine: boolean;

  /** A fragment goes on from text that is already there. */
  constructor(isFragment: boolean) {
    this.#isMidLine = isFragment;
    if (!isFragment) this.#heldParagraph = paragraph();
  }

  visit(node: Node, context: Context): void {
    if (node.nodeType === Node.TEXT_NODE) this.#visitText(node, context);
    else if (isCopiedParagraphEnd(node)) this.#startEmptyParagraph(context.lists);
    else if (node.nodeName === 'BR') this.#addBreak(node, 0);
    else if (node.nodeType === Node.ELEMENT_NODE) this.#visitElement(node as Element, context);
  }

  /** Lets out what was waiting for something to follow it. */
  release(): void {
    for (const run of [this.#heldParagraph, this.#heldBreak, this.#heldSpace])
      if (run) this.#add(run);
    this.#heldParagraph = this.#heldBreak = this.#heldSpace = undefined;
  }

  get endsInBlock(): boolean {
    return this.#heldParagraph !== undefined;
  }

  #visitElement(element: Element, outer: Context): void {
    const name = element.localName;
    const context = {
      format: formatIn(element, outer.format),
      lists: name === 'ul' || name === 'ol' ? `${outer.lists} ${name}`.trim() : outer.lists,
      keepsSpaces:
        outer.keepsSpaces || name === 'pre' || keptSpaces.test(element.getAttribute('style') ?? ''),
    };
    const isBlock = blockTags.includes(name);
    if (isBlock) this.#endParagraph(context.lists);
    for (const child of element.childNodes) this.visit(child, context);
    if (isBlock) this.#endParagraph(outer.lists);
    else if (name === 'td' || name === 'th') this.#holdSpace(outer.format);
  }

  #visitText(node: Node, { format, keepsSpaces }: Context): void {
    const pieces = keepsSpaces ? /\n|[^\n\0]+/g : /[ \t\n\r\f]+|[^ \t\n\r\f\0]+/g;
    for (const { 0: text, index } of (node.nodeValue ?? '').matchAll(pieces)) {
      if (keepsSpaces && text === '\n') {
        this.#addBreak(node, index);
      } else if (!keepsSpaces && /^[ \t\n\r\f]/.test(text)) {
        this.#holdSpace(format);
      } else {
        this.release();
        this.pieces.push({ node, offset: index, position: this.#position, length: text.length });
        this.#add({ text, format });
        this.#isMidLine = true;
      }
    }
  }

  #startEmptyParagraph(lists: string): void {
    this.#endParagraph(lists);
    this.release();
  }

  #holdSpace(format: Format): void {
    if (this.#isMidLine) this.#heldSpace ??= { text: ' ', format };
  }

  #addBreak(node: Node, offset: number): void {
    this.#heldSpace = undefined;
    this.release();
    this.pieces.push({ node, offset, position: this.#position, length: 0 });
    this.#heldBreak = { text: '\n', format: {} };
    this.#isMidLine = false;
  }

  #endParagraph(lists: string): void {
    this.#heldParagraph = paragraph(lists);
    this.#heldBreak = this.#heldSpace = undefined;
    this.#isMidLine = false;
  }

  #add(run: Run): void {
    this.runs.push(run);
    this.#position += run.text.length;
  }
}

/** `editor` keeps spaces as they are. A `fragment` keeps those at its ends, and has no first paragraph. */
export function readNodes(
  root: Node,
  kind: 'editor' | 'document' | 'fragment',
): { runs: Run[]; pieces: Piece[] } {
  const reader = new Reader(kind === 'fragment');
  const context = { format: {}, lists: '', keepsSpaces: kind === 'editor' };
  for (const child of root.childNodes) reader.visit(child, context);
  if (kind === 'fragment' ? !reader.endsInBlock : reader.runs.length === 0) reader.release();
  return { runs: joinRuns(reader.runs), pieces: reader.pieces };
}
