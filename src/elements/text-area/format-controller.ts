import type { ReactiveController } from '@lit/reactive-element';
import { HostStyleController } from '../../core/host-style-controller.js';
import { OnDemand } from '../../core/on-demand.js';
import type { SuruElement } from '../../core/suru-element.js';
import type { Editing } from '../../text/editing.js';
import type { Content } from '../../text/editor.js';
import { standInEditor } from '../../text/plain-editor.js';
import type { UserEdits } from '../../text/user-edits.js';
import { FormatConverter } from './format-converter.js';
import { fitsAsRichText, markupLength, mightBeRichText, richTextLimit } from './markup.js';
import type { RichEditor, RichEditorHost } from './rich/rich-editor.js';

export type TextFormat = 'plain-text' | 'rich-text' | 'auto-text';

interface FormatHost extends SuruElement, RichEditorHost {
  readonly textFormat: TextFormat;
  readonly value: string;
  readonly canUndo: boolean;
  readonly cursorPosition: number;
  select(start: number, end: number): void;
}

export const richTextCode = new OnDemand(() => import('./rich/rich-editor.js'));

/** Chooses between plain and rich text, fetches the rich editor, and moves the text between editors. */
export class FormatController implements ReactiveController {
  isRich = false;
  /** Whether the user's last edit was refused for its length. */
  wasRefused = false;
  richEditor?: RichEditor;

  readonly #host: FormatHost;
  readonly #editing: Editing;
  readonly #userEdits: UserEdits;
  readonly #converter = new FormatConverter(() => this.#userEdits.holdsUserText);
  #hasLoadFailed = false;
  #waitingEdits: (() => void)[] = [];

  constructor(host: FormatHost, editing: Editing, userEdits: UserEdits) {
    this.#host = host;
    this.#editing = editing;
    this.#userEdits = userEdits;
    host.addController(this);
    new HostStyleController(host, () => (this.isRich ? richTextCode.module?.styles.cssText : ''));
    host.addEventListener('input', () => (this.wasRefused = false));
  }

  /** Until the rich editor is here, a plain one keeps a draft in sight, as it does after a failed load. */
  get showsRichBox(): boolean {
    if (!this.isRich || !this.#host.isHydrated) return false;
    if (richTextCode.module) return !this.#hasLoadFailed || !this.#userEdits.isComposing;
    return !this.#hasLoadFailed && !this.#converter.isLiteral;
  }

  hostUpdate(): void {
    if (this.isRich && this.#host.isHydrated) richTextCode.for(this.#host, this.#onLoadFailure);
  }

  /** Gets ready for a new text, and says whether it may be assigned. */
  prepareFor(value: string): boolean {
    const wasRich = this.isRich;
    if (this.#converter.isOutdated(value, this.#editing.editor.value)) return false;
    if (!this.#chooseFor(value)) return false;
    this.#converter.noteAssigned(value);
    if (this.#hasLoadFailed) this.#converter.noteShownAsPlain(value);
    this.#waitingEdits = [];
    if (this.isRich !== wasRich) this.#editing.moveTo(standInEditor(), '');
    return true;
  }

  /** Follows a change of `textFormat`. */
  chooseAgain(): void {
    if (this.#host.textFormat === 'auto-text' && this.#converter.isLiteral) return;
    this.#converter.wasPlain = !this.isRich && this.#host.hasUpdated;
    if (!this.#chooseFor(this.#host.value)) this.isRich = false;
  }

  /** Positions in rich text mean nothing without its editor, so an edit waits for that. */
  whenEditable(edit: () => void): void {
    if (this.isRich && this.#editing.editor !== this.richEditor) this.#waitingEdits.push(edit);
    else edit();
  }

  /** Moves the text into a box that has just been rendered, if the code for it is here. */
  enterRichEditor(box: HTMLElement): void {
    if (!richTextCode.module) return;
    const rich = new richTextCode.module.RichEditor(box, this.#host, {
      onReplace: (inputType, content): void => this.#replaceForUser(inputType, content),
      onRefuse: (): void => this.#showRefusal(),
    });
    this.#hasLoadFailed = false;
    if (!this.#converter.toRich(this.#editing.editor, rich)) {
      this.isRich = false;
      queueMicrotask(() => this.#host.requestUpdate());
      return;
    }
    this.richEditor = rich;
    this.#editing.moveTo(rich, rich.value);
    const edits = this.#waitingEdits.splice(0);
    queueMicrotask(() => edits.forEach((edit) => edit()));
  }

  /** Makes the text plain, if it is in the rich editor. */
  leaveRichEditor(): void {
    const { editor } = this.#editing;
    if (editor !== this.richEditor) return;
    this.#editing.moveTo(standInEditor(), this.#converter.toPlain(editor, this.#host.canUndo));
  }

  /** Says whether the text can be shown in the format that it should have. */
  #chooseFor(value: string): boolean {
    const { textFormat } = this.#host;
    const isRich =
      textFormat === 'rich-text' || (textFormat === 'auto-text' && mightBeRichText(value));
    if (isRich && !fitsAsRichText(this.#host, markupLength(value))) return false;
    this.isRich = isRich;
    return true;
  }

  #replaceForUser(inputType: string, content: Content): void {
    const host = this.#host;
    const { value, maxLength } = host;
    this.#userEdits.perform(inputType, (editing) => editing.replaceSelection(content, maxLength));
    const length = markupLength(value) + markupLength(content.markup ?? content.text);
    if (value === host.value && length > richTextLimit) this.#showRefusal();
    // Selecting brings the cursor into view.
    else host.select(host.cursorPosition, host.cursorPosition);
  }

  #showRefusal(): void {
    this.wasRefused = true;
    this.#host.requestUpdate();
  }

  readonly #onLoadFailure = (): void => {
    if (this.#hasLoadFailed) return;
    this.#hasLoadFailed = true;
    if (!this.#userEdits.holdsUserText) this.#converter.noteShownAsPlain(this.#host.value);
    this.#host.requestUpdate();
  };
}
