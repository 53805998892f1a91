/* eslint-disable @typescript-eslint/no-deprecated -- nothing else reaches a browser's own history */
import type { Editing } from './editing.js';

/**
 * A browser offers its Undo and Redo commands only while its own history has a step for them. This
 * gives it one for each that ours has, by edits that leave the text as it was.
 */
export function enableHistoryCommands(editing: Editing): void {
  const { element, selection } = editing.editor;
  const page = element.ownerDocument;
  const { canUndo, canRedo } = editing;
  // A browser's steps may be of nodes that we have since replaced, so only Undo in a field is trusted.
  const lacksUndo = canUndo && (element.isContentEditable || !page.queryCommandEnabled('undo'));
  if (!lacksUndo && !canRedo) return;

  const hide = (event: Event): void => event.stopImmediatePropagation();
  const types = ['beforeinput', 'input'];
  for (const type of types) page.defaultView?.addEventListener(type, hide, true);
  // A full field would refuse the space.
  const maxLength = element.getAttribute('maxlength');
  element.removeAttribute('maxlength');
  editing.editor.selection = { anchor: selection.cursor, cursor: selection.cursor };

  for (const command of [lacksUndo && 'delete', canRedo && 'undo']) {
    if (command && page.execCommand('insertText', false, ' ')) page.execCommand(command);
  }

  editing.discardUnrecorded();
  editing.editor.selection = selection;
  if (maxLength !== null) element.setAttribute('maxlength', maxLength);
  for (const type of types) page.defaultView?.removeEventListener(type, hide, true);
}
