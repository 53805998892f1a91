import type { Editing } from '../../../text/editing.js';
import { hasFocus, type Editor } from '../../../text/editor.js';

/**
 * For an Undo that is pressed elsewhere, Firefox 128 takes back the typing in an inert box, and fires
 * no event there. This puts back whatever changes without the focus and without a `beforeinput`.
 */
export function refuseSilentUndo(editor: Editor, editing: Editing): void {
  const { element } = editor;
  let isAnnounced = false;
  element.addEventListener('beforeinput', () => {
    isAnnounced = true;
    setTimeout(() => (isAnnounced = false));
  });
  new MutationObserver(() => {
    if (editing.editor === editor && !isAnnounced && !hasFocus(editor)) editing.discardUnrecorded();
  }).observe(element, { subtree: true, childList: true, characterData: true });
}
