// All that a text area needs for rich text, and for nothing else.
import type { UserEdits } from '../../../text/user-edits.js';
import { markupLength, richTextLimit } from '../markup.js';
import { RichEditor, type RichEditorHost } from './rich-editor.js';

export { toPlain, toRich } from './convert.js';
export { styles } from './rich.styles.js';

export interface RichTextHost extends RichEditorHost {
  readonly value: string;
  readonly cursorPosition: number;
  select(start: number, end: number): void;
}

/** `onRefuse` is called when an edit of the user's would make the text too long. */
export function createEditor(
  box: HTMLElement,
  host: RichTextHost,
  userEdits: UserEdits,
  onRefuse: () => void,
): RichEditor {
  return new RichEditor(box, host, {
    onRefuse,
    onReplace(inputType, content): void {
      const { value, maxLength } = host;
      userEdits.perform(inputType, (editing) => editing.replaceSelection(content, maxLength));
      const length = markupLength(value) + markupLength(content.markup ?? content.text);
      if (value === host.value && length > richTextLimit) onRefuse();
      // Selecting brings the cursor into view.
      else host.select(host.cursorPosition, host.cursorPosition);
    },
  });
}
