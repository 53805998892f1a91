/** The height of the browser's grip on a resizable element. */
const gripSize = 16;

/** Dragging in these selects text, sets a value, or starts a drag and drop. */
const ownDraggers =
  'input:not([type=button],[type=checkbox],[type=radio],[type=reset],[type=submit]),textarea,select,' +
  'video[controls],audio,[contenteditable]:not([contenteditable=false]),[draggable=true]';

/** Whether a drag from this press means something to the element itself. */
export function dragsByItself(element: Element, { pointerType, clientY }: PointerEvent): boolean {
  const { touchAction, resize } = getComputedStyle(element);
  if (touchAction === 'none') return true;
  if (pointerType !== 'mouse') return false;
  const isOnGrip = resize !== 'none' && element.getBoundingClientRect().bottom - clientY < gripSize;
  return isOnGrip || element.matches(ownDraggers);
}
