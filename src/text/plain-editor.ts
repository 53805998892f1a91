import { isServer } from '../dom/is-server.js';
import { editBetween, type Edit } from './edit.js';
import type { Content, Editor, TextLayout } from './editor.js';
import { spanOf, type TextSelection } from './segments.js';
import { copyTextLayout } from './text-geometry.js';

export type NativeField = HTMLInputElement | HTMLTextAreaElement;

/** A native `<textarea>` or `<input>`. */
export class PlainEditor implements Editor {
  readonly element: NativeField;

  readonly #mirror: () => HTMLElement;

  /** @param mirror Gives an unseen box, in which the text can be laid out again and measured. */
  constructor(element: NativeField, mirror: () => HTMLElement) {
    this.element = element;
    this.#mirror = mirror;
  }

  get text(): string {
    return this.element.value;
  }

  get value(): string {
    return this.text;
  }

  get source(): string {
    return this.text;
  }

  /** Types such as `email` do not tell where their cursor is, so it is taken to be at the end. */
  get selection(): TextSelection {
    const { selectionStart, selectionEnd, selectionDirection } = this.element;
    const start = selectionStart ?? this.text.length;
    const end = selectionEnd ?? start;
    const isBackward = selectionDirection === 'backward';
    return isBackward ? { anchor: end, cursor: start } : { anchor: start, cursor: end };
  }

  set selection(selection: TextSelection) {
    const [{ element }, [start, end]] = [this, spanOf(selection)];
    const direction = selection.cursor < selection.anchor ? 'backward' : 'forward';
    if (element.selectionStart !== null) element.setSelectionRange(start, end, direction);
    else if (end > 0 && end - start === this.text.length) element.select();
  }

  load(value: string): void {
    this.element.value = value;
  }

  replace(start: number, end: number, { text }: Content): number {
    const before = this.text;
    this.load(before.slice(0, start) + text.replace(/\r\n?/g, '\n') + before.slice(end));
    return this.text.length - before.length + end - start;
  }

  apply({ at, removed, inserted }: Edit): void {
    const cursor = at + this.replace(at, at + removed.length, { text: inserted });
    this.selection = { anchor: cursor, cursor };
  }

  slice(start: number, end: number): Content {
    return { text: this.text.slice(start, end) };
  }

  layOut(): TextLayout {
    const [root, { element }] = [this.#mirror(), this];
    copyTextLayout(element, root);
    if (element.localName === 'input') root.style.whiteSpace = 'pre';
    root.style.setProperty('-webkit-text-security', element.type === 'password' ? 'disc' : '');

    // A last line that is empty would have no box.
    const text = `${this.text}\u200b`;
    const node = (root.firstChild ?? root.appendChild(new Text())) as Text;
    // A small change costs less layout than a new text.
    const { at, removed, inserted } = editBetween(node.data, text);
    if (removed || inserted) node.replaceData(at, removed.length, inserted);
    return { root, pointAt: (position) => [node, position] };
  }
}

/** An editor that is never drawn, to hold a text while it has no rendered one. */
export function standInEditor(tag: 'input' | 'textarea' = 'textarea'): Editor {
  // A server has no DOM, and only ever stores a value.
  const field = isServer
    ? ({
        value: '',
        selectionStart: 0,
        setSelectionRange: () => undefined,
      } as unknown as NativeField)
    : document.createElement(tag);
  return new PlainEditor(field, () => field);
}
