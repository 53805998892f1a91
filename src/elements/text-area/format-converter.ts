import type { Editor } from '../../text/editor.js';
import type { RichEditor } from './rich/rich-editor.js';

/**
 * Carries a text between plain and rich. Text from a script is read anew in the other format. Text
 * that the user has edited stays as they saw it.
 */
export class FormatConverter {
  /** Whether the text that waits for the rich editor was shown as plain text. */
  wasPlain = false;

  readonly #wasEdited: () => boolean;
  /** The markup that the user was last shown as plain text, if they were. */
  #shownMarkup?: string;
  /** The value before and after the last conversion. */
  #last?: { readonly before: string; readonly after: string; readonly richSource?: string };
  /** What a script has just assigned, before it may have set the format that it meant. */
  #justAssigned?: string;

  constructor(wasEdited: () => boolean) {
    this.#wasEdited = wasEdited;
  }

  /** Whether the user typed the text as text, so that it must never be read as markup. */
  get isLiteral(): boolean {
    return this.#wasEdited() && this.#shownMarkup === undefined;
  }

  /** Whether a value is what the text was before it was converted. A framework goes on assigning that. */
  isOutdated(value: string, current: string): boolean {
    return value === this.#last?.before && current === this.#last.after;
  }

  noteAssigned(value: string): void {
    this.#shownMarkup = this.#last = undefined;
    this.wasPlain = false;
    this.#justAssigned = value;
    queueMicrotask(() => (this.#justAssigned = undefined));
  }

  noteShownAsPlain(markup: string): void {
    if (/[<&]/.test(markup)) this.#shownMarkup = markup;
  }

  /** Fills a rich editor from a plain one, and says whether the text went in. */
  toRich({ value }: Editor, rich: RichEditor): boolean {
    if (!this.#fill(rich, value)) return false;
    // Text that was assigned as rich is only being loaded, which is no conversion.
    if (this.wasPlain || this.#wasEdited()) this.#last = { before: value, after: rich.value };
    this.wasPlain = false;
    return true;
  }

  /** The text that a plain editor takes over from a rich one. */
  toPlain({ value, text, source }: Editor, canUndo: boolean): string {
    if (this.#justAssigned !== undefined && !canUndo) return this.#justAssigned;
    const original = value === this.#last?.after ? this.#last.before : undefined;
    const after = original ?? (this.isLiteral ? text : value);
    if (after === value || this.#shownMarkup !== undefined) this.noteShownAsPlain(after);
    this.#last = { before: value, after, richSource: source };
    return after;
  }

  #fill(rich: RichEditor, text: string): boolean {
    // Formats come back if the text has not changed since they were taken off.
    const source = text === this.#last?.after ? this.#last.richSource : undefined;
    if (source) {
      rich.apply({ at: 0, removed: rich.source, inserted: source });
      return true;
    }
    if (this.isLiteral) return rich.replace(0, 0, { text }) !== undefined;
    return rich.load(text, this.#shownMarkup);
  }
}
