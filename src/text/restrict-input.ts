import type { ReactiveElement } from '@lit/reactive-element';
import { addWords } from '../i18n/words.js';
import { allowedText } from './allowed-text.js';
import type { Editing } from './editing.js';
import type { UserEdits } from './user-edits.js';

addWords({ charactersRefused: 'That has a character that is not allowed here.' });

export interface RestrictedHost extends ReactiveElement {
  readonly inputMethodHints: string;
}

/** Holds what the user types, pastes and drops to the "only" input hints. */
export class InputRestriction {
  /** Whether the user's last text was kept out. */
  hasRefused = false;

  readonly #host: RestrictedHost;
  readonly #editing: Editing;
  readonly #userEdits: UserEdits;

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
    host.addEventListener('input', () => this.#showRefusal(false), true);
  }

  #allowed(text: string): string | undefined {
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
    const allowed = text && this.#allowed(text);
    if (!text || allowed === text || event.defaultPrevented || !this.#isInEditor(event)) return;
    event.preventDefault();
    event.stopPropagation();
    if (allowed === undefined || !canReplace) this.#showRefusal(true);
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
    this.#userEdits.perform('insertReplacementText', (editing) =>
      editing.replace(start, start + data.length, { text: allowed ?? '' }, 'typed'),
    );
    this.#showRefusal(allowed === undefined);
  }

  #showRefusal(hasRefused: boolean): void {
    if (hasRefused === this.hasRefused) return;
    this.hasRefused = hasRefused;
    this.#host.requestUpdate();
  }
}

declare module '../i18n/words.js' {
  interface Words {
    charactersRefused: string;
  }
}
