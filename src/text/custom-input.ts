import { IdReferenceController, type Reference } from '../a11y/id-reference-controller.js';
import { onContextRequest } from '../gestures/context-request.js';
import type { Point } from '../util/point.js';
import type { Editing } from './editing.js';
import { InputRestriction, type RestrictedHost } from './restrict-input.js';
import { SavedDraft, type DraftHost } from './saved-draft.js';
import type { SelectionMode } from './segments.js';
import { pointInContent } from './text-geometry.js';
import type { UserEdits } from './user-edits.js';

export { TypedLetter } from './typed-letter.js';

interface InputHost extends RestrictedHost, DraftHost {
  readonly clipboardPopover: Reference;
  readonly persistentSelection: boolean;
  readonly selectByMouse: boolean;
  readonly mouseSelectionMode: SelectionMode;
  cursorPosition: number;
  deselect(): void;
  moveCursorSelection(position: number): void;
  positionAt(x: number, y: number): number;
}

type Popup = HTMLElement & { show?: (at: Point) => void; open?: boolean };

/** Carries out the settings in which a text control departs from a native one. */
export function customizeInput(
  control: InputHost,
  editing: Editing,
  userEdits: UserEdits,
): InputRestriction {
  const popover = new IdReferenceController(
    control,
    () => ['clipboardPopover', control.clipboardPopover],
    (popup: Popup, signal) =>
      onContextRequest(
        control,
        () => !control.matches(':disabled'),
        ({ x, y }) => popup.show?.({ x, y }),
        signal,
      ),
  );
  control.addEventListener('mousedown', (event) => {
    const { element } = editing.editor;
    if (event.composedPath().includes(element)) selectWithMouse(control, element, event);
  });
  control.addEventListener('focusout', () => {
    const popup: Popup | null = popover.element;
    // The window may be what is losing the focus.
    if (!control.persistentSelection && !popup?.open && control.ownerDocument.hasFocus())
      control.deselect();
  });
  new SavedDraft(control, editing, userEdits);
  return new InputRestriction(control, editing, userEdits);
}

/** Takes a press from the browser if the mouse is to select whole words, or nothing. */
function selectWithMouse(control: InputHost, editor: HTMLElement, press: MouseEvent): void {
  const { selectByMouse, mouseSelectionMode } = control;
  const isNative =
    selectByMouse && (mouseSelectionMode === 'select-characters' || press.detail > 1);
  if (isNative || press.button !== 0 || press.defaultPrevented) return;
  press.preventDefault();

  const positionOf = (event: MouseEvent): number => {
    const { x, y } = pointInContent(editor, event);
    return control.positionAt(x, y);
  };
  const start = positionOf(press);
  editor.focus({ preventScroll: true });
  if (selectByMouse && press.shiftKey) control.moveCursorSelection(start);
  else control.cursorPosition = start;
  if (!selectByMouse) return;

  const dragging = new AbortController();
  const options = { capture: true, signal: dragging.signal };
  const page = editor.ownerDocument;
  const onMove = (event: MouseEvent): void => {
    const position = positionOf(event);
    if (position !== start || control.selectedText) control.moveCursorSelection(position);
  };
  page.addEventListener('mousemove', onMove, options);
  page.addEventListener('mouseup', () => dragging.abort(), options);
}
