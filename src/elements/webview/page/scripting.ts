import { matchIn, type Agent, type PageWindow } from './agent.js';

const editables = 'input, textarea, [contenteditable]:read-write';

/** The browser's name for each action that the view may ask for. */
const editCommands = new Map([
  ['cut', 'cut'],
  ['copy', 'copy'],
  ['paste', 'insertText'],
  ['delete', 'delete'],
  ['undo', 'undo'],
  ['redo', 'redo'],
  ['select-all', 'selectAll'],
  ['toggle-bold', 'bold'],
  ['toggle-italic', 'italic'],
  ['toggle-underline', 'underline'],
]);

/** Edits a page for a view. */
class Editor {
  readonly #page: PageWindow;
  /** What the user was typing in. A click on the application's own button takes the focus from it. */
  #editable?: HTMLElement | undefined;

  constructor(page: PageWindow) {
    this.#page = page;
    this.#editable = page.document.activeElement?.closest<HTMLElement>(editables) ?? undefined;
    page.addEventListener('focusin', (event) => (this.#editable = matchIn(event, editables)), true);
    page.addEventListener(
      'pointerdown',
      (event) => (this.#editable = matchIn(event, editables)),
      true,
    );
  }

  /** Gives whether it was done, and the text that was selected before. */
  edit(action: string, text: string): [isDone: boolean, selected: string] {
    const page = this.#page;
    this.#editable?.focus({ preventScroll: true });
    const field = this.#field;
    if (field?.type === 'password' && (action === 'cut' || action === 'copy')) return [false, ''];
    if (action === 'unselect') {
      if (field) field.selectionStart = field.selectionEnd;
      else if (page.getSelection()?.rangeCount) page.getSelection()?.collapseToEnd();
      return [true, ''];
    }
    const selected = action === 'cut' || action === 'copy' ? this.#selectedText : '';
    // Inserting nothing would delete the selection, as when the clipboard holds a picture.
    const command = action === 'paste' && !text ? undefined : editCommands.get(action);
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- nothing else joins the page's undo history
    return [!!command && page.document.execCommand(command, false, text), selected];
  }

  get #field(): HTMLInputElement | undefined {
    const field = this.#editable as HTMLInputElement | undefined;
    return field?.isConnected && typeof field.selectionStart === 'number' ? field : undefined;
  }

  get #selectedText(): string {
    const field = this.#field;
    if (field) return field.value.slice(field.selectionStart ?? 0, field.selectionEnd ?? 0);
    return this.#page.getSelection()?.toString() ?? '';
  }
}

/** Gives whether the code succeeded, and then its result as JSON, or else its error. */
async function run(page: PageWindow, code: string): Promise<[boolean, string]> {
  try {
    return [true, JSON.stringify(await page.eval(code))];
  } catch (error) {
    return [false, String(error)];
  }
}

/** Lets the view run code in the page, edit it and print it. */
export function answerScripting(agent: Agent): void {
  const { page, send } = agent;
  const editor = new Editor(page);
  agent.on('run', ({ id, code }) => {
    void run(page, code).then((values) => send({ type: 'result', id, values }));
  });
  agent.on('edit', ({ id, action, text }) => {
    send({ type: 'result', id, values: editor.edit(action, text) });
  });
  agent.on('print', () => page.print());
  send({ type: 'scriptable' });
}
