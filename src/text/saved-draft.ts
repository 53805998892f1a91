import type { ReactiveController } from '@lit/reactive-element';
import { afterListeners } from '../dom/default-action.js';
import { lentAttributes } from '../dom/lend-attributes.js';
import { StateSaver, type SavingHost } from '../saving/state-saver.js';
import type { Editing } from './editing.js';
import { hasFocus } from './editor.js';
import type { UserEdits } from './user-edits.js';

export interface DraftHost extends SavingHost {
  value: string;
  readonly readOnly: boolean;
  readonly autocomplete: string;
  readonly inputMethodHints: string;
  readonly form: HTMLFormElement | null;
}

interface Draft {
  /** The text that the user started from. The draft is of no use for any other. */
  readonly base: string;
  readonly text: string;
}

const secret =
  '[type=password i], [data-hidden], [autocomplete*=password i], ' +
  '[autocomplete*=cc- i], [autocomplete*=one-time-code i]';

/** Keeps what the user has typed and not yet sent. */
export class SavedDraft implements ReactiveController {
  readonly #host: DraftHost;
  readonly #editing: Editing;
  readonly #userEdits: UserEdits;
  readonly #saver: StateSaver;
  #key = '';
  /** Unset while there is no draft. */
  #base?: string;
  #textBeforeEdit = '';
  #lastText = '';
  /** It stays so, since a password may be revealed. */
  #isSecret = false;
  #listening?: AbortController;

  constructor(host: DraftHost, editing: Editing, userEdits: UserEdits) {
    this.#host = host;
    this.#editing = editing;
    this.#userEdits = userEdits;
    this.#lastText = host.value;
    // The user may have begun to type while this code was on its way.
    this.#textBeforeEdit = userEdits.madeLastEdit ? userEdits.givenValue : host.value;
    this.#saver = new StateSaver(
      host,
      { draft: (stored): boolean => this.#restore(Object(stored) as Partial<Draft>) },
      {
        outrankedBy: ['input'],
        // The application has saved the text, so the next draft starts from that.
        onForgotten: (): void => {
          [this.#base, this.#textBeforeEdit] = [undefined, this.#lastText];
        },
      },
    );
    host.addController(this);
    host.addEventListener('input', () => this.#save());
  }

  hostConnected(): void {
    const { signal } = (this.#listening = new AbortController());
    const onSubmit = (event: Event): void => {
      if (event.target !== this.#host.form) return;
      // An application that sends the form itself may fail to, and empties the field if it does not.
      afterListeners(event, () => event.defaultPrevented || this.#forget());
    };
    this.#host.getRootNode().addEventListener('submit', onSubmit, { capture: true, signal });
  }

  hostDisconnected(): void {
    this.#listening?.abort();
  }

  hostUpdated(): void {
    // A script may set the text and the key in either order.
    queueMicrotask(() => {
      const { value, saveState } = this.#host;
      if (saveState !== this.#key) [this.#key, this.#base] = [saveState, undefined];
      const isByScript = !this.#userEdits.madeLastEdit;
      const isDropped = isByScript && (value === '' || value === this.#base);
      if (this.#checkSecret() || (this.#base !== undefined && isDropped)) this.#forget();
      if (isByScript) this.#textBeforeEdit = this.#lastText = value;
    });
  }

  #checkSecret(): boolean {
    const host = this.#host;
    const isFormSecret =
      host.form?.matches('[autocomplete=off i]') && !host.hasAttribute('autocomplete');
    const isSensitive = host.inputMethodHints.includes('sensitive-data');
    const { element } = this.#editing.editor;
    // What the control has lent its editor may come from a hint that is only for the keyboard.
    const isOwnSetting =
      element.getAttribute('autocomplete') !== lentAttributes.get(element)?.get('autocomplete');
    return (this.#isSecret ||=
      !!isFormSecret ||
      isSensitive ||
      host.autocomplete.toLowerCase() === 'off' ||
      (isOwnSetting && element.matches('[autocomplete=off i]')) ||
      host.matches(secret) ||
      element.matches(secret));
  }

  #save(): void {
    if (this.#checkSecret()) return;
    this.#saver.dropForgotten();
    const text = (this.#lastText = this.#host.value);
    const base = (this.#base ??= this.#textBeforeEdit);
    this.#saver.save('draft', text === base ? undefined : { base, text });
  }

  #forget(): void {
    this.#base = undefined;
    this.#textBeforeEdit = this.#host.value;
    this.#saver.save('draft', undefined);
  }

  /** It is an edit like any other, so that a framework hears of it. */
  #restore({ base, text }: Partial<Draft>): boolean {
    const host = this.#host;
    if (typeof base !== 'string' || typeof text !== 'string' || this.#checkSecret()) return true;
    if (host.value !== base || host.readOnly || host.matches(':disabled')) return false;
    [this.#key, this.#base] = [host.saveState, base];
    this.#userEdits.perform('insertReplacementText', () => (host.value = text));
    // No blur is to come that would end the edit.
    if (!hasFocus(this.#editing.editor)) this.#userEdits.finish();
    return true;
  }
}
