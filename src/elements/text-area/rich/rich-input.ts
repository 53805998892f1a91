import { commandKey } from '../../../dom/keys.js';
import { cutTo } from '../../../text/edit.js';
import { roomForSelection, type Content, type Editor } from '../../../text/editor.js';
import { spanOf } from '../../../text/segments.js';
import { pointInContent, TextGeometry } from '../../../text/text-geometry.js';
import { markupLength, richTextLimit } from '../markup.js';

export interface RichEditorListeners {
  /** The user has put something in the place of the selection, in a way that is not left to the browser. */
  readonly onReplace: (inputType: string, content: Content) => void;
  /** An edit was refused for its length. */
  readonly onRefuse: () => void;
}

const formatKeys: Partial<Record<string, string>> = { b: 'bold', i: 'italic', u: 'underline' };

/** What the browser may do by itself. It could otherwise add colours, images or rules. */
const nativeEdits =
  /^(delete|history|format(Bold|Italic|Underline|Remove|Indent|Outdent)|insert(\w*Text|Paragraph|LineBreak|\w+List|FromComposition|FromYank|Transpose))/;

function contentOf(data: DataTransfer | null): Content {
  return {
    text: data?.getData('text/plain') ?? '',
    markup: data?.getData('text/html') || undefined,
  };
}

/** More than the tags of every format and of a list item together. */
const tagsLength = 100;

/** Whether typing or formatting could take the markup past the limit, so that it would not load again. */
function couldOutgrowLimit(editor: Editor, typed = ''): boolean {
  const [start, end] = spanOf(editor.selection);
  const { value } = editor;
  if (2 * value.length + typed.length + tagsLength <= richTextLimit) return false;
  // At worst, each tag around or in the selection is written once more.
  const { markup = '', text } = editor.slice(Math.max(0, start - 1), end);
  const growth = markupLength(markup) - text.length + typed.length + tagsLength;
  return markupLength(value) + growth > richTextLimit;
}

/** Enter in an empty item leaves the list, and adds no character. */
function isInEmptyItem(editor: Editor): boolean {
  const [node] = editor.layOut().pointAt(editor.selection.cursor);
  return node.nodeName === 'LI' && !node.textContent;
}

/** A browser holds only its own fields to `maxlength`. */
export function holdToMaxLength(
  editor: Editor,
  area: { readonly maxLength: number },
  { onReplace }: RichEditorListeners,
): void {
  editor.element.addEventListener('beforeinput', (event) => {
    const { inputType, data } = event;
    const typed = /^insert(Paragraph|LineBreak)$/.test(inputType) ? '\n' : data;
    if (!typed || event.isComposing || event.defaultPrevented) return;
    if (typed.length <= roomForSelection(editor, area.maxLength)) return;
    if (inputType === 'insertParagraph' && isInEmptyItem(editor)) return;
    event.preventDefault();
    onReplace(inputType, { text: typed });
  });
  // A composition cannot be refused, so it is cut short once it is committed.
  editor.element.addEventListener('compositionend', ({ data }) => {
    if (!data || area.maxLength < 0 || editor.text.length <= area.maxLength) return;
    const { cursor } = editor.selection;
    const start = cursor - data.length;
    const kept = cutTo(data, Math.max(0, area.maxLength - editor.text.length + data.length));
    const end = start + kept.length;
    editor.replace(end, cursor, { text: '' });
    editor.selection = { anchor: end, cursor: end };
    const init = { bubbles: true, composed: true, inputType: 'insertText', data: kept };
    editor.element.dispatchEvent(new InputEvent('input', init));
  });
}

/** Takes pastes, drops, formatting keys and links from the browser. */
export function handleRichInput(
  editor: Editor,
  { onReplace, onRefuse }: RichEditorListeners,
  onLink: (href: string) => void,
): void {
  const { element } = editor;
  let dragsOwnText = false;

  function put(event: Event, inputType: string, content: Content, at?: number): void {
    if (event.defaultPrevented) return;
    event.preventDefault();
    if (!element.isContentEditable || !(content.text || content.markup)) return;
    if (at !== undefined) {
      element.focus({ preventScroll: true });
      editor.selection = { anchor: at, cursor: at };
    }
    onReplace(inputType, content);
  }

  function refusesForLength(event: Event, typed?: string): boolean {
    if (!event.cancelable || !couldOutgrowLimit(editor, typed)) return false;
    event.preventDefault();
    onRefuse();
    return true;
  }

  function activate(event: Event, node: Node | null): void {
    const link = (node instanceof Text ? node.parentElement : (node as Element | null))?.closest(
      'a',
    );
    if (!link) return;
    event.preventDefault();
    const { anchor, cursor } = editor.selection;
    const endsDrag = anchor !== cursor && (event as UIEvent).detail > 0;
    if (!endsDrag && element.ariaDisabled !== 'true') onLink(link.dataset.href ?? '');
  }

  // Firefox would copy markup that has lost its spaces.
  function copy(event: ClipboardEvent): void {
    const { text, markup = '' } = editor.slice(...spanOf(editor.selection));
    if (!text || event.defaultPrevented) return;
    event.preventDefault();
    event.clipboardData?.setData('text/plain', text);
    event.clipboardData?.setData('text/html', markup);
    if (event.type === 'cut' && element.isContentEditable) onReplace('deleteByCut', { text: '' });
  }

  element.addEventListener('copy', copy);
  element.addEventListener('cut', copy);
  element.addEventListener('paste', (event) => {
    put(event, 'insertFromPaste', contentOf(event.clipboardData));
  });
  element.addEventListener('dragstart', () => (dragsOwnText = true));
  element.addEventListener('dragend', () => (dragsOwnText = false));
  element.addEventListener('drop', (event) => {
    if (dragsOwnText) return;
    const at = new TextGeometry(editor).positionAt(pointInContent(element, event));
    put(event, 'insertFromDrop', contentOf(event.dataTransfer), at);
  });
  element.addEventListener('beforeinput', (event) => {
    const isOwnDrop = dragsOwnText && event.inputType === 'insertFromDrop';
    dragsOwnText &&= !isOwnDrop;
    if (!isOwnDrop && !nativeEdits.test(event.inputType)) event.preventDefault();
    else if (/^(insert|format)/.test(event.inputType)) refusesForLength(event, event.data ?? '');
  });
  element.addEventListener('click', (event) => activate(event, event.target as Node));
  element.addEventListener('keydown', (event) => {
    const key = commandKey(event);
    if (!key || event.shiftKey || event.defaultPrevented || !element.isContentEditable) return;
    if (key === 'enter') activate(event, editor.layOut().pointAt(editor.selection.cursor)[0]);
    const command = formatKeys[key];
    if (!command || refusesForLength(event)) return;
    event.preventDefault();
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- nothing else can format what is typed next
    element.ownerDocument.execCommand(command);
  });
}
