import type { Editor } from '../../text/editor.js';
import { withTypingEscaped } from './edited-markup.js';
import { fitsAsRichText, markupLength, mightBeRichText, richTextCode } from './markup.js';
import type { RichEditor } from './rich/rich-editor.js';
import type { TextArea } from './text-area.js';

/**
 * Whether a text area holds plain or rich text, and how its text crosses from one to the other.
 * Text from a script is read anew in the other format. Text that the user has edited stays as they
 * saw it.
 */
export class FormatChoice {
  isRich = false;

  readonly #area: TextArea;
  readonly #wasEdited: () => boolean;
  #hasLoadFailed = false;
  /** Whether the text that waits for the rich editor was shown as plain text. */
  #wasPlain = false;
  /** The markup that the user was last shown as plain text, if they were. */
  #shownSource?: string;
  /** The value before and after the last crossing. */
  #crossing?: { readonly before: string; readonly after: string; readonly richSource?: string };
  /** What a script has just assigned, before it may have set the format that it meant. */
  #justAssigned?: string;

  constructor(area: TextArea, wasEdited: () => boolean) {
    this.#area = area;
    this.#wasEdited = wasEdited;
  }

  /** Until the rich editor is here, a plain one keeps a draft in sight, as it does after a failed load. */
  get showsRichBox(): boolean {
    if (!this.isRich || !this.#area.isHydrated) return false;
    const code = richTextCode.for(this.#area, this.#onLoadFailure);
    if (code) return !this.#hasLoadFailed || !this.#area.inputMethodComposing;
    return !this.#hasLoadFailed && !this.#keepsLook;
  }

  /** Chooses the format of a new text. Says whether the text can be shown in it. */
  chooseFor(value: string): boolean {
    const { textFormat } = this.#area;
    const isRich =
      textFormat === 'rich-text' || (textFormat === 'auto-text' && mightBeRichText(value));
    if (isRich && !fitsAsRichText(this.#area, markupLength(value))) return false;
    this.isRich = isRich;
    return true;
  }

  /** Follows a change of `textFormat`. */
  chooseAgain(): void {
    if (this.#area.textFormat === 'auto-text' && this.#keepsLook) return;
    this.#wasPlain = !this.isRich && this.#area.hasUpdated;
    if (!this.chooseFor(this.#area.value)) this.isRich = false;
  }

  /** Whether a value is what the text was before it crossed. A framework goes on assigning that. */
  isOutdated(value: string): boolean {
    return value === this.#crossing?.before && this.#area.value === this.#crossing.after;
  }

  noteAssigned(value: string): void {
    this.#shownSource = this.#crossing = undefined;
    this.#wasPlain = false;
    if (this.#hasLoadFailed) this.#noteSource(value);
    this.#justAssigned = value;
    queueMicrotask(() => (this.#justAssigned = undefined));
  }

  /** Fills a rich editor from a plain one, and says whether the text went in. */
  crossToRich({ value }: Editor, rich: RichEditor): boolean {
    this.#hasLoadFailed = false;
    if (!this.#fill(rich, value)) return false;
    // Text that was assigned as rich has not crossed, and shows as the markup that it has become.
    if (this.#wasPlain || this.#wasEdited()) this.#crossing = { before: value, after: rich.value };
    this.#wasPlain = false;
    return true;
  }

  /** The text that a plain editor takes over from a rich one. */
  crossToPlain({ value, text, source }: Editor): string {
    if (this.#justAssigned !== undefined && !this.#area.canUndo) return this.#justAssigned;
    const undone = value === this.#crossing?.after ? this.#crossing.before : undefined;
    const after = undone ?? (this.#keepsLook ? text : value);
    if (after === value || this.#shownSource !== undefined) this.#noteSource(after);
    this.#crossing = { before: value, after, richSource: source };
    return after;
  }

  get #keepsLook(): boolean {
    return this.#wasEdited() && this.#shownSource === undefined;
  }

  #fill(rich: RichEditor, text: string): boolean {
    // Formats come back if the text has not changed since they were taken off.
    const source = text === this.#crossing?.after ? this.#crossing.richSource : undefined;
    if (source) {
      rich.apply({ at: 0, removed: rich.source, inserted: source });
      return true;
    }
    if (this.#keepsLook) return rich.replace(0, 0, { text }) !== undefined;
    return rich.load(withTypingEscaped(this.#shownSource ?? text, text));
  }

  #noteSource(markup: string): void {
    if (/[<&]/.test(markup)) this.#shownSource = markup;
  }

  readonly #onLoadFailure = (): void => {
    if (this.#hasLoadFailed) return;
    this.#hasLoadFailed = true;
    if (!this.#wasEdited()) this.#noteSource(this.#area.value);
    this.#area.requestUpdate();
  };
}
