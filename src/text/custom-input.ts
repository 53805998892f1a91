import { IdReferenceController } from '../a11y/id-reference-controller.js';
import { onContextRequest } from '../gestures/context-request.js';
import type { Point } from '../util/point.js';
import { selectWithMouse } from './mouse-selection.js';
import type { TextControl } from './text-control.js';

type Popup = HTMLElement & { show?: (at: Point) => void; open?: boolean };

/** Carries out the settings in which a text control departs from a native one. */
export function customizeInput(control: TextControl, editor: () => HTMLElement): void {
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
    if (event.composedPath().includes(editor())) selectWithMouse(control, editor(), event);
  });
  control.addEventListener('focusout', () => {
    const popup: Popup | null = popover.element;
    // The window may be what is losing the focus.
    if (!control.persistentSelection && !popup?.open && control.ownerDocument.hasFocus())
      control.deselect();
  });
}
