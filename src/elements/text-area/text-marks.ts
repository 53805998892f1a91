import type { TextGeometry } from '../../text/text-geometry.js';
import type { TextArea } from './text-area.js';

const drawnStates = new WeakMap<HTMLElement, unknown[]>();

/** Draws what a browser draws only for the field that has the focus: the selection and the cursor. */
export function drawMarks(
  area: TextArea,
  marks: HTMLElement,
  geometry: () => TextGeometry | undefined,
  shows: { selection: boolean; cursor: boolean },
): void {
  const { selectionStart: start, selectionEnd: end, cursorPosition } = area;
  const isNeeded = shows.selection || shows.cursor;
  // Measuring a long selection is slow, and most updates change none of this.
  const state = isNeeded
    ? [
        shows.selection,
        shows.cursor,
        start,
        end,
        cursorPosition,
        area.value,
        marks.offsetWidth,
        marks.offsetHeight,
        area.effectiveHorizontalAlignment,
      ]
    : [false];
  const drawn = drawnStates.get(marks);
  if (state.every((item, index) => item === drawn?.[index]) && state.length === drawn?.length)
    return;
  drawnStates.set(marks, state);

  const [selectionBox, cursorBox] = marks.children as unknown as [HTMLElement, HTMLElement];
  const measured = isNeeded ? geometry() : undefined;
  const boxes = (shows.selection && measured?.boxes(start, end)) || [];
  // One shape, since boxes may overlap and the colour is not opaque.
  const path = boxes.map(({ x, y, width, height }) => `M${x} ${y}h${width}v${height}h${-width}z`);
  selectionBox.hidden = path.length === 0;
  selectionBox.style.clipPath = path.length > 0 ? `path("${path.join('')}")` : '';

  const cursor = shows.cursor ? measured?.cursorAt(cursorPosition) : undefined;
  cursorBox.hidden = !cursor;
  if (!cursor) return;
  const [left, top, width, height] = [cursor.x, cursor.y, cursor.width, cursor.height].map(
    (length) => `${length}px`,
  );
  Object.assign(cursorBox.style, { left, top, width, height });
}
