import { isInTopLayer } from '../../dom/event-path.js';
import { encloses, isElement } from '../../dom/flat-tree.js';
import { dragThreshold } from '../../gestures/recognizer.js';
import { sharedState } from '../../util/shared-state.js';
import type { ListItem } from './listitem.js';
import { regionOf } from './row-parts.js';

const open = sharedState<{ row?: ListItem; listening?: AbortController }>('open-row', {});

function close(row: ListItem): void {
  // A row that has been recycled since must not speak for its new item.
  if (row.swiped !== 'none') row.swiped = 'none';
}

/** A press is judged as it ends, since it may yet become a scroll. */
function closeOnPress(row: ListItem, options: AddEventListenerOptions): void {
  const page = row.ownerDocument;
  let press: PointerEvent | undefined;
  const onPress = (event: PointerEvent): void => {
    const path = event.composedPath().filter(isElement);
    const isOnPanel = path.includes(row) && regionOf(event, row) === 'panel';
    const scrolls = path.some(({ localName }) => localName === 'u-scrollbar');
    press = isOnPanel || scrolls ? undefined : event;
  };
  const onRelease = ({ x, y }: PointerEvent): void => {
    if (press && Math.max(Math.abs(x - press.x), Math.abs(y - press.y)) <= dragThreshold) {
      close(row);
    }
    press = undefined;
  };
  page.addEventListener('pointerdown', onPress, options);
  page.addEventListener('pointercancel', () => (press = undefined), options);
  page.addEventListener('pointerup', onRelease, options);
}

function closeOnEscape(row: ListItem, options: AddEventListenerOptions): void {
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || event.defaultPrevented || event.isComposing) return;
    const overlay = event.composedPath().filter(isElement).find(isInTopLayer);
    if ((overlay && !encloses(overlay, row)) || !row.checkVisibility()) return;
    // A dialog around the row would close as well.
    event.preventDefault();
    close(row);
  };
  row.ownerDocument.addEventListener('keydown', onKeyDown, options);
}

/** Makes a row the one that is open, which closes any other, and lets the user dismiss it. */
export function becomeOpenRow(row: ListItem): void {
  const other = open.row;
  if (other === row) return;
  open.listening?.abort();
  open.row = row;
  open.listening = new AbortController();
  const options = { capture: true, signal: open.listening.signal };
  closeOnPress(row, options);
  closeOnEscape(row, options);
  if (other) close(other);
}

export function ceaseToBeOpenRow(row: ListItem): void {
  if (open.row !== row) return;
  open.listening?.abort();
  open.row = open.listening = undefined;
}
