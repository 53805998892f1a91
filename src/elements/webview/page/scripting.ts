import type { Agent, PageWindow } from './agent.js';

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

function focusedField({ document }: PageWindow): HTMLInputElement | undefined {
  let focused = document.activeElement;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  const field = focused as HTMLInputElement | null;
  return typeof field?.selectionStart === 'number' ? field : undefined;
}

function selectedText(page: PageWindow): string {
  const field = focusedField(page);
  if (!field) return page.getSelection()?.toString() ?? '';
  const { type, value, selectionStart, selectionEnd } = field;
  return type === 'password' ? '' : value.slice(selectionStart ?? 0, selectionEnd ?? 0);
}

function edit(page: PageWindow, action: string, text: string): boolean {
  if (action === 'unselect') {
    const field = focusedField(page);
    if (field) field.selectionStart = field.selectionEnd;
    else page.getSelection()?.removeAllRanges();
    return true;
  }
  // Inserting nothing would delete the selection, as when the clipboard holds a picture.
  const command = action === 'paste' && !text ? undefined : editCommands.get(action);
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- nothing else joins the page's undo history
  return !!command && page.document.execCommand(command, false, text);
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
  agent.on('run', ({ id, code }) => {
    void run(page, code).then((values) => send({ type: 'result', id, values }));
  });
  agent.on('edit', ({ id, action, text }) => {
    const selected = selectedText(page);
    send({ type: 'result', id, values: [edit(page, action, text), selected] });
  });
  agent.on('print', () => page.print());
  send({ type: 'scriptable' });
}
