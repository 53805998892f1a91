import { cutTo } from '../../../text/edit.js';
import { roomForSelection, type Content, type Editor } from '../../../text/editor.js';
import { spanOf } from '../../../text/segments.js';
import { markupLength, richTextLimit } from '../markup.js';

/** More than the tags of every format and of a list item together. */
const tagsLength = 100;

/** Whether typing or formatting could take the markup past the limit, so that it would not load again. */
export function couldOutgrowLimit(editor: Editor, typed = ''): boolean {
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
  onReplace: (inputType: string, content: Content) => void,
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
