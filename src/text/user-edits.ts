import { commandKey, isApple } from '../dom/keys.js';
import {
  divertStep,
  enableHistoryCommands,
  passStepOn,
  type HistoryStep,
} from './browser-history.js';
import type { Editing } from './editing.js';
import { hasFocus } from './editor.js';

interface UserEditsHost {
  readonly isWritable: () => boolean;
  /** A control that a render replaces loses the focus, though the user has not finished. */
  readonly isRendering: () => boolean;
  readonly onInput: () => void;
  /** The user has finished with a value that is not the one they began with. */
  readonly onChange: () => void;
}

function isHistoryStep(inputType: string | undefined): inputType is HistoryStep {
  return inputType === 'historyUndo' || inputType === 'historyRedo';
}

function stepFor(event: KeyboardEvent): HistoryStep | undefined {
  const key = commandKey(event);
  if (key === 'z') return event.shiftKey ? 'historyRedo' : 'historyUndo';
  return key === 'y' && !isApple() ? 'historyRedo' : undefined;
}

/** Records the user's edits in the history, takes their Undo and Redo, and decides when `change` fires. */
export class UserEdits {
  isComposing = false;
  madeLastEdit = false;
  /** Whether the text is the user's, even if a script has since trimmed it. */
  holdsUserText = false;
  /** The last value that was not the user's. */
  givenValue = '';

  readonly #editing: Editing;
  readonly #host: UserEditsHost;
  #valueBefore = '';
  #isUnfinished = false;

  constructor(editing: Editing, host: UserEditsHost) {
    this.#editing = editing;
    this.#host = host;
  }

  /** Capturing at the shadow root hears a slotted input too, and comes before the page's listeners. */
  listenOn(root: Node): void {
    const on = <Type extends keyof HTMLElementEventMap>(
      type: Type,
      listener: (event: HTMLElementEventMap[Type]) => void,
    ): void => {
      const fromEditor = (event: Event): void => {
        // In an inert tree, Firefox 128 gives the host as the target.
        if (event.composedPath()[0] === this.#element) listener(event as HTMLElementEventMap[Type]);
      };
      root.addEventListener(type, fromEditor, true);
    };
    on('keydown', (event) => this.#takeHistoryStep(event, stepFor(event)));
    on('beforeinput', (event) => this.#takeHistoryStep(event, event.inputType));
    on('input', (event) => this.#onInput(event));
    on('compositionstart', () => (this.isComposing = true));
    on('compositionend', () => (this.isComposing = false));
    // Not capturing, because the editor's own listener may first cut the composed text short.
    root.addEventListener('compositionend', () => this.#editing.record('typed'));
    on('change', () => {
      // The event of an input in the light DOM reaches the page by itself.
      if (this.#element.getRootNode() !== root) this.#isUnfinished = false;
      this.finish();
    });
    on('focusout', () => this.finish());
  }

  /** Makes an edit on the user's behalf, with the event that the browser would have fired. */
  perform(inputType: string, edit: (editing: Editing) => void, isCommand = false): void {
    const editing = this.#editing;
    const { source } = editing.editor;
    const wasUnfinished = this.#isUnfinished;
    this.#isUnfinished = true;
    edit(editing);
    if (editing.editor.source === source) {
      this.#isUnfinished = wasUnfinished;
      return;
    }
    this.#element.dispatchEvent(
      new InputEvent('input', { bubbles: true, composed: true, inputType }),
    );
    // A browser runs no editing command while it is in the middle of another.
    queueMicrotask(() => {
      if (hasFocus(this.#editing.editor) && !this.isComposing && !this.#usesBrowserHistory)
        enableHistoryCommands(editing, isCommand);
    });
  }

  /** Keeps the value that `finish()` compares with, unless the user is in the middle of editing. */
  noteValue(value: string): void {
    if (!this.#isUnfinished) this.#valueBefore = value;
    if (!this.holdsUserText) this.givenValue = value;
  }

  finish(): void {
    if (this.#host.isRendering()) return;
    const { value } = this.#editing.editor;
    const hasChanged = this.#isUnfinished && value !== this.#valueBefore;
    this.#isUnfinished = false;
    this.#valueBefore = value;
    if (hasChanged) this.#host.onChange();
  }

  /** Assigning a value ends a composition with no event, and clears any complaint about its length. */
  noteAssigned(isTrimmed: boolean): void {
    this.holdsUserText &&= isTrimmed;
    this.isComposing = this.madeLastEdit = false;
  }

  /** For a reset, after which the user's edits fire no `change`. */
  abandon(): void {
    this.#isUnfinished = this.holdsUserText = false;
  }

  get #element(): HTMLElement {
    return this.#editing.editor.element;
  }

  /** These have no value until they are complete, so the browser alone knows what was typed. */
  get #usesBrowserHistory(): boolean {
    return this.#element.matches('[type=number],[type^=date],[type=time],[type=month],[type=week]');
  }

  #onInput(event: Event): void {
    const { inputType } = event as Partial<InputEvent>;
    if (event.isTrusted && isHistoryStep(inputType) && !this.#usesBrowserHistory) {
      // `execCommand()` gives no `beforeinput`, so the browser has taken a step of its own history.
      event.stopImmediatePropagation();
      this.#editing.discardUnrecorded();
      if (!passStepOn(inputType)) this.#takeHistoryStep(event, inputType);
      return;
    }
    this.#isUnfinished = this.madeLastEdit = this.holdsUserText = true;
    const isTyped = /^insert(Composition)?Text$/.test(inputType ?? '');
    // A composition is one edit, however many times its text is rewritten, and so is a drag.
    if (!this.isComposing && inputType !== 'deleteByDrag')
      this.#editing.record(isTyped ? 'typed' : 'single');
    this.#host.onInput();
  }

  #takeHistoryStep(event: Event, step: string | undefined): void {
    if (!isHistoryStep(step)) return;
    if (!hasFocus(this.#editing.editor)) {
      divertStep(event, step, !this.#usesBrowserHistory);
      return;
    }
    if (this.#usesBrowserHistory || event.defaultPrevented || this.isComposing) return;
    event.preventDefault();
    if (!this.#host.isWritable()) return;
    const take = (editing: Editing): void =>
      step === 'historyUndo' ? editing.undo() : editing.redo();
    this.perform(step, take, event.type !== 'keydown');
  }
}
