/* eslint-disable @typescript-eslint/no-deprecated -- nothing else reaches a browser's own history */
import { focusedElement } from '../a11y/tab-stops.js';
import type { Editing } from './editing.js';

export type HistoryStep = 'historyUndo' | 'historyRedo';

/** The native field that the step under way is meant for. */
let waitingField: HTMLElement | undefined;

/**
 * A browser has one history for the page, and aims a step at whichever field it was made in, even a
 * hidden one. This gives it to the field that has the focus, or to none.
 */
export function divertStep(event: Event, inputType: HistoryStep, canTakeBack: boolean): void {
  const focused = focusedElement((event.target as Element).ownerDocument);
  const offer = new InputEvent('beforeinput', { inputType, cancelable: true });
  const isNative = focused?.matches(':read-write') && focused.dispatchEvent(offer);
  if (!isNative || !canTakeBack) {
    event.preventDefault();
    return;
  }
  // That field's steps are deeper in the history. The browser must take this one to reach them, and
  // its effect on our text is then discarded.
  waitingField = focused;
  setTimeout(() => (waitingField = undefined));
}

/** Call this after discarding a step. If a native field is waiting, the browser takes the next one. */
export function passStepOn(step: HistoryStep): boolean {
  const field = waitingField;
  if (!field) return false;
  queueMicrotask(() => {
    field.focus();
    field.ownerDocument.execCommand(step === 'historyUndo' ? 'undo' : 'redo');
  });
  return true;
}

/**
 * A browser offers its Undo and Redo commands only while its own history has a step for them. This
 * gives it one for each that ours has, by edits that leave the text as it was.
 *
 * @param renews Adds fresh steps even if the browser has some, since those may refer to removed
 * nodes. That empties the page's Redo, so pass it only when the user has just used those commands.
 */
export function enableHistoryCommands(editing: Editing, renews: boolean): void {
  const { element, selection } = editing.editor;
  const page = element.ownerDocument;
  const { canUndo, canRedo } = editing;
  const lacksUndo =
    canUndo && ((renews && element.isContentEditable) || !page.queryCommandEnabled('undo'));
  const lacksRedo = canRedo && (renews || !page.queryCommandEnabled('redo'));
  if (!lacksUndo && !lacksRedo) return;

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
