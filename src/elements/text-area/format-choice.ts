import type { Editor } from '../../controllers/text/editor.js';
import { fitsAsRichText, markupLength, mightBeRichText, richTextCode } from './rich-text-loader.js';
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
  /** The user has been shown the markup itself, so what they type there is markup too. */
  #showedSource = false;
  /** The value before and after the last crossing that changed it. */
  #crossing?: { readonly before: string; readonly after: string; readonly richSource?: string };

  constructor(area: TextArea, wasEdited: () => boolean) {
    this.#area = area;
    this.#wasEdited = wasEdited;
  }

  /** Until the rich editor is here, a plain one keeps a draft in sight, as it does after a failed load. */
  get showsRichBox(): boolean {
    if (!this.isRich || !this.#area.seesPage) return false;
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
    if (!this.chooseFor(this.#area.value)) this.isRich = false;
  }

  /** Whether a value is what the text was before it crossed. A framework goes on assigning that. */
  isOutdated(value: string): boolean {
    return value === this.#crossing?.before && this.#area.value === this.#crossing.after;
  }

  forgetText(): void {
    this.#showedSource = false;
    this.#crossing = undefined;
  }

  /** Fills a rich editor from a plain one, and says whether the text went in. */
  crossToRich({ value }: Editor, rich: RichEditor): boolean {
    this.#hasLoadFailed = false;
    if (!this.#keepsLook) return rich.load(value);
    // Formats come back if the text has not changed since they were taken off.
    const source = value === this.#crossing?.after ? this.#crossing.richSource : undefined;
    if (source) rich.apply({ at: 0, removed: rich.source, inserted: source });
    else if (rich.replace(0, 0, { text: value }) === undefined) return false;
    this.#crossing = { before: value, after: rich.value };
    return true;
  }

  /** The text that a plain editor takes over from a rich one. */
  crossToPlain({ value, text, source }: Editor): string {
    if (!this.#keepsLook) {
      this.#noteSource(value);
      return value;
    }
    this.#crossing = { before: value, after: text, richSource: source };
    return text;
  }

  get #keepsLook(): boolean {
    return this.#wasEdited() && !this.#showedSource;
  }

  #noteSource(markup: string): void {
    this.#showedSource ||= /[<&]/.test(markup);
  }

  readonly #onLoadFailure = (): void => {
    if (!this.#keepsLook) this.#noteSource(this.#area.value);
    if (this.#hasLoadFailed) return;
    this.#hasLoadFailed = true;
    this.#area.requestUpdate();
  };
}
