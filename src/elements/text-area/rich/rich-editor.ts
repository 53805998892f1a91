import { emit } from '../../../core/emit.js';
import { cutTo, editBetween, type Edit } from '../../../text/edit.js';
import { hasFocus, type Content, type Editor, type TextLayout } from '../../../text/editor.js';
import type { TextSelection } from '../../../text/segments.js';
import { tryUrl } from '../../../util/try-url.js';
import { fitsAsRichText, markupLength, richTextLimit } from '../markup.js';
import { pointAt, selectionIn } from './dom-selection.js';
import { readNodes, type Piece } from './read-nodes.js';
import { handleRichInput, holdToMaxLength, type RichEditorListeners } from './rich-input.js';
import {
  decode,
  encode,
  joinRuns,
  paragraph,
  runsOfText,
  sliceRuns,
  startsParagraph,
  textOf,
  type Run,
} from './runs.js';
import { parseMarkup, withAllowedLinks, withTypingEscaped } from './sanitize.js';
import { markupOf, writeNodes } from './write-nodes.js';

export interface RichEditorHost extends HTMLElement {
  readonly baseUrl: string;
  readonly linkSchemes: string;
  readonly maxLength: number;
}

/** What the editor's nodes held when they were last read. */
interface Snapshot {
  readonly runs: Run[];
  readonly pieces: Piece[];
  readonly text: string;
  readonly source: string;
}

/** Rich text in an editable box. The browser does the typing, and this reads the result. */
export class RichEditor implements Editor {
  readonly element: HTMLElement;

  readonly #host: RichEditorHost;
  readonly #changes = new MutationObserver(() => (this.#lastSnapshot = undefined));
  #lastSnapshot?: Snapshot;
  #lastMarkup?: { readonly source: string; readonly markup: string };
  /** The page has one selection, so this keeps ours while the focus is elsewhere. */
  #saved: TextSelection = { anchor: 0, cursor: 0 };

  constructor(element: HTMLElement, host: RichEditorHost, listeners: RichEditorListeners) {
    this.element = element;
    this.#host = host;
    this.#changes.observe(element, {
      subtree: true,
      childList: true,
      characterData: true,
      attributes: true,
    });
    this.#show([paragraph()]);
    holdToMaxLength(this, host, listeners);
    handleRichInput(this, listeners, (href) =>
      emit(host, 'u-link-activated', { link: this.#resolve(href), href }),
    );

    let isPressed = false;
    element.addEventListener('pointerdown', () => (isPressed = true));
    element.addEventListener('focus', () => {
      if (!isPressed) this.selection = this.#saved;
    });
    element.addEventListener('blur', () => {
      isPressed = false;
      this.#saved = selectionIn(element, this.#read().pieces) ?? this.#saved;
    });
    for (const type of ['keyup', 'pointerup', 'input']) {
      element.addEventListener(type, () => (this.#saved = this.selection));
    }
  }

  get text(): string {
    return this.#read().text;
  }

  get source(): string {
    return this.#read().source;
  }

  get value(): string {
    const { runs, source } = this.#read();
    return this.#markupOf(runs, source);
  }

  get selection(): TextSelection {
    return (hasFocus(this) && selectionIn(this.element, this.#read().pieces)) || this.#saved;
  }

  set selection({ anchor, cursor }: TextSelection) {
    const { length } = this.text;
    this.#saved = { anchor: Math.min(anchor, length), cursor: Math.min(cursor, length) };
    if (!hasFocus(this)) return;
    const layout = this.layOut();
    this.element.ownerDocument
      .getSelection()
      ?.setBaseAndExtent(...layout.pointAt(anchor), ...layout.pointAt(cursor));
  }

  /** Says whether it was short enough to go in. Pass `shown` if the user edited that into `value` as plain text. */
  load(value: string, shown = value): boolean {
    const runs = this.#parse(withTypingEscaped(shown, value), 'document');
    if (!this.#fits(runs)) return false;
    this.#show(runs);
    return true;
  }

  replace(
    start: number,
    end: number,
    { text, markup, isPasted, room = Infinity }: Content,
  ): number | undefined {
    if (!fitsAsRichText(this.#host, markup ? markupLength(markup) : text.length)) return undefined;

    const { runs } = this.#read();
    // Positions do not count the first run.
    const [before, after] = [sliceRuns(runs, 0, start + 1), sliceRuns(runs, end + 1)];
    const [last, lists] = [before.at(-1), before.findLast(startsParagraph)?.format.lists];
    const style = { ...last?.format, href: undefined, lists: undefined };
    const inserted = markup ? this.#parse(markup, 'fragment') : runsOfText(text, style, lists);

    if (markup && startsParagraph(inserted[0])) {
      const endsParagraph = after.length === 0 || startsParagraph(after[0]);
      if (startsParagraph(last) && endsParagraph) before.splice(-1, 1, inserted.shift() as Run);
      else if (isPasted || !endsParagraph) inserted.shift();
    }
    const { length } = cutTo(textOf(inserted), room);
    const changed = [...before, ...sliceRuns(inserted, 0, length), ...after];
    if (length > 0 && !this.#fits(changed)) return undefined;
    this.#show(changed);
    return length;
  }

  apply({ at, removed, inserted }: Edit): void {
    const { source, text, selection } = this;
    this.#show(decode(source.slice(0, at) + inserted + source.slice(at + removed.length)));
    const change = editBetween(text, this.text);
    const cursor = change.at + change.inserted.length;
    this.selection = text === this.text ? selection : { anchor: cursor, cursor };
  }

  slice(start: number, end: number): Content {
    const { runs, text } = this.#read();
    const first = sliceRuns(runs, 0, start + 1).findLast(startsParagraph) ?? paragraph();
    const part = [first, ...sliceRuns(runs, start + 1, end + 1)];
    return { text: text.slice(start, end), markup: markupOf(part, this.element.ownerDocument) };
  }

  layOut(): TextLayout {
    const { pieces } = this.#read();
    return { root: this.element, pointAt: (position) => pointAt(this.element, pieces, position) };
  }

  /** Follows a change of the address that links are resolved against. */
  resolveLinks(): void {
    for (const link of this.element.querySelectorAll('a')) {
      link.href = this.#resolve(link.dataset.href ?? '');
    }
  }

  readonly #resolve = (href: string): string => {
    const { baseUrl, baseURI } = this.#host;
    return tryUrl(href, tryUrl(baseUrl, baseURI) ?? baseURI)?.href ?? '#';
  };

  #read(): Snapshot {
    if (this.#changes.takeRecords().length > 0 || !this.#lastSnapshot) {
      const { runs, pieces } = readNodes(this.element, 'editor');
      this.#lastSnapshot = { runs, pieces, text: textOf(runs).slice(1), source: encode(runs) };
    }
    return this.#lastSnapshot;
  }

  #parse(markup: string, kind: 'document' | 'fragment'): Run[] {
    return withAllowedLinks(parseMarkup(markup, kind), this.#host);
  }

  /** What goes in must be able to load again, and its markup may be longer than what it came from. */
  #fits(runs: readonly Run[]): boolean {
    // A link is written again for each run, so count before writing anything.
    const least = runs.reduce(
      (sum, run) =>
        sum + (startsParagraph(run) ? 0 : run.text.length + (run.format.href?.length ?? 0)),
      0,
    );
    const length = least > richTextLimit ? least : markupLength(this.#markupOf(joinRuns(runs)));
    return fitsAsRichText(this.#host, length);
  }

  /** Keeps the last result, since the markup that `#fits()` measured is next asked for as the value. */
  #markupOf(runs: readonly Run[], source = encode(runs)): string {
    if (this.#lastMarkup?.source !== source) {
      this.#lastMarkup = { source, markup: markupOf(runs, this.element.ownerDocument) };
    }
    return this.#lastMarkup.markup;
  }

  #show(runs: readonly Run[]): void {
    const { children } = writeNodes(joinRuns(runs), this.element.ownerDocument, this.#resolve);
    this.element.replaceChildren();
    for (const block of [...children]) this.element.append(block);
  }
}
