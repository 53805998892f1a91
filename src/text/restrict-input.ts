import type { ReactiveElement } from '@lit/reactive-element';
import { holdPlaceDuringPress } from '../forms/hold-place.js';
import type { WordsController } from '../i18n/words-controller.js';
import { addWords, fillIn } from '../i18n/words.js';
import { allowedText } from './allowed-text.js';
import { editBetween } from './edit.js';
import type { Editing } from './editing.js';
import type { UserEdits } from './user-edits.js';

addWords({ charactersRefused: '“{character}” is not allowed here.' });

export interface RestrictedHost extends ReactiveElement {
  readonly inputMethodHints: string;
  readonly selectedText: string;
}

/** Holds what the user types, pastes and drops to the "only" input hints. */
export class InputRestriction {
  /** The character for which text was last kept out. */
  refused?: string;

  readonly #host: RestrictedHost;
  readonly #editing: Editing;
  readonly #userEdits: UserEdits;
  #replacedByComposition = '';

  constructor(host: RestrictedHost, editing: Editing, userEdits: UserEdits) {
    this.#host = host;
    this.#editing = editing;
    this.#userEdits = userEdits;
    host.addEventListener('beforeinput', (event) => this.#onBeforeInput(event), true);
    host.addEventListener(
      'paste',
      (event) => this.#screen(event, event.clipboardData?.getData('text/plain')),
      true,
    );
    host.addEventListener('compositionend', (event) => this.#onCompositionEnd(event));
    host.addEventListener(
      'compositionstart',
      () => (this.#replacedByComposition = host.selectedText),
    );
    // The message outlasts the keys that follow, or someone who types `12.5` would never see it.
    host.addEventListener('input', (event) => {
      if (!(event as Partial<InputEvent>).inputType?.endsWith('Text')) this.#showRefusal(undefined);
    });
    host.addEventListener('focusout', () => this.#showRefusal(undefined));
    holdPlaceDuringPress(host);
  }

  message(words: WordsController): string {
    const { refused } = this;
    return refused
      ? fillIn(words.get('charactersRefused'), { character: refused.replace(/\s/, ' ') })
      : '';
  }

  #allowed(text: string): ReturnType<typeof allowedText> {
    const keepsLines = this.#editing.editor.element.localName !== 'input';
    return allowedText(text, this.#host.inputMethodHints.split(' '), keepsLines);
  }

  #isInEditor(event: Event): boolean {
    return event.composedPath().includes(this.#editing.editor.element);
  }

  #onBeforeInput(event: InputEvent): void {
    if (!event.cancelable || !/^insert(Text|ReplacementText|From)/.test(event.inputType)) return;
    const text = event.data ?? event.dataTransfer?.getData('text/plain');
    // A drop or a correction does not go where the cursor is, so it is taken as it is or not at all.
    this.#screen(event, text, !/Drop|Replacement/.test(event.inputType));
  }

  #screen(event: Event, text: string | undefined, canReplace = true): void {
    const allowed = this.#allowed(text ?? '');
    if (!text || allowed === text || event.defaultPrevented || !this.#isInEditor(event)) return;
    event.preventDefault();
    event.stopPropagation();
    if (typeof allowed !== 'string') this.#showRefusal(allowed.refused);
    else if (!canReplace) this.#showRefusal(editBetween(text, allowed).removed.charAt(0));
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- only this knows the cursor of an email input
    else if (allowed) this.#host.ownerDocument.execCommand('insertText', false, allowed);
  }

  /** An input method cannot be stopped, so its text is mended once it is done. */
  #onCompositionEnd(event: CompositionEvent): void {
    const { data } = event;
    const allowed = this.#allowed(data);
    const { text, selection } = this.#editing.editor;
    const start = text.lastIndexOf(data, selection.cursor - data.length);
    if (allowed === data || start < 0 || !this.#isInEditor(event)) return;
    const isAllowed = typeof allowed === 'string';
    const mended = isAllowed ? allowed : this.#replacedByComposition;
    this.#userEdits.perform('insertReplacementText', (editing) =>
      editing.replace(start, start + data.length, { text: mended }, 'typed'),
    );
    if (!isAllowed) this.#showRefusal(allowed.refused);
  }

  #showRefusal(character: string | undefined): void {
    if (character === this.refused) return;
    this.refused = character;
    this.#host.requestUpdate();
  }
}

declare module '../i18n/words.js' {
  interface Words {
    charactersRefused: string;
  }
}
