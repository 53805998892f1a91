import type { ReactiveController } from '@lit/reactive-element';
import { HostStyleController } from '../../core/host-style-controller.js';
import { OnDemand } from '../../core/on-demand.js';
import type { SuruElement } from '../../core/suru-element.js';
import type { Editing } from '../../text/editing.js';
import { standInEditor } from '../../text/plain-editor.js';
import type { UserEdits } from '../../text/user-edits.js';
import { FormatMemory } from './format-memory.js';
import { fitsAsRichText, markupLength, mightBeRichText } from './markup.js';
import type { RichEditor } from './rich/rich-editor.js';
import type { RichTextHost } from './rich/rich-text.js';

export type TextFormat = 'plain-text' | 'rich-text' | 'auto-text';

interface FormatHost extends SuruElement, RichTextHost {
  readonly textFormat: TextFormat;
  readonly canUndo: boolean;
}

export const richTextCode = new OnDemand(() => import('./rich/rich-text.js'));

/** Chooses between plain and rich text, fetches the rich editor, and moves the text between editors. */
export class FormatController implements ReactiveController {
  isRich = false;
  /** Whether the user's last edit was refused for its length. */
  wasRefused = false;
  richEditor?: RichEditor;

  readonly #host: FormatHost;
  readonly #editing: Editing;
  readonly #userEdits: UserEdits;
  readonly #memory = new FormatMemory(() => this.#userEdits.holdsUserText);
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
    return !this.#hasLoadFailed && !this.#memory.isLiteral;
  }

  hostUpdate(): void {
    if (this.isRich && this.#host.isHydrated) richTextCode.for(this.#host, this.#onLoadFailure);
  }

  /** Gets ready for a new text, and says whether it may be assigned. */
  prepareFor(value: string): boolean {
    const wasRich = this.isRich;
    if (this.#memory.isOutdated(value, this.#editing.editor.value)) return false;
    if (!this.#chooseFor(value)) return false;
    this.#memory.noteAssigned(value);
    if (this.#hasLoadFailed) this.#memory.noteShownAsPlain(value);
    this.#waitingEdits = [];
    if (this.isRich !== wasRich) this.#editing.moveTo(standInEditor(), '');
    return true;
  }

  /** Follows a change of `textFormat`. */
  chooseAgain(): void {
    if (this.#host.textFormat === 'auto-text' && this.#memory.isLiteral) return;
    this.#memory.wasPlain = !this.isRich && this.#host.hasUpdated;
    if (!this.#chooseFor(this.#host.value)) this.isRich = false;
  }

  /** Positions in rich text mean nothing without its editor, so an edit waits for that. */
  whenEditable(edit: () => void): void {
    if (this.isRich && this.#editing.editor !== this.richEditor) this.#waitingEdits.push(edit);
    else edit();
  }

  /** Moves the text into a box that has just been rendered, if the code for it is here. */
  enterRichEditor(box: HTMLElement): void {
    const code = richTextCode.module;
    if (!code) return;
    const rich = code.createEditor(box, this.#host, this.#userEdits, () => this.#showRefusal());
    this.#hasLoadFailed = false;
    if (!code.toRich(this.#editing.editor, rich, this.#memory)) {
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
    const text = richTextCode.module?.toPlain(editor, this.#host.canUndo, this.#memory);
    this.#editing.moveTo(standInEditor(), text);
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

  #showRefusal(): void {
    this.wasRefused = true;
    this.#host.requestUpdate();
  }

  readonly #onLoadFailure = (): void => {
    if (this.#hasLoadFailed) return;
    this.#hasLoadFailed = true;
    if (!this.#userEdits.holdsUserText) this.#memory.noteShownAsPlain(this.#host.value);
    this.#host.requestUpdate();
  };
}
