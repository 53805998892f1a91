import type { Span } from '../../controllers/text/segments.js';
import type { TextGeometry } from '../../controllers/text/text-geometry.js';

function place({ style }: HTMLElement, { x, y, width, height }: DOMRect): void {
  Object.assign(style, {
    left: `${x}px`,
    top: `${y}px`,
    width: `${width}px`,
    height: `${height}px`,
  });
}

/** Draws what a browser draws only for the field that has the focus: the selection and the cursor. */
export function drawMarks(
  marks: HTMLElement,
  geometry: () => TextGeometry | undefined,
  selection: Span | undefined,
  cursor: number | undefined,
): void {
  const [selectionBox, cursorBox] = marks.children as unknown as [HTMLElement, HTMLElement];
  const measured = selection || cursor !== undefined ? geometry() : undefined;
  const boxes = (selection && measured?.boxes(...selection)) ?? [];
  const cursorRectangle = cursor === undefined ? undefined : measured?.cursorAt(cursor);

  // One shape, since boxes may overlap and the colour is not opaque.
  const path = boxes.map(({ x, y, width, height }) => `M${x} ${y}h${width}v${height}h${-width}z`);
  selectionBox.hidden = path.length === 0;
  selectionBox.style.clipPath = path.length > 0 ? `path("${path.join('')}")` : '';
  cursorBox.hidden = !cursorRectangle;
  if (cursorRectangle) place(cursorBox, cursorRectangle);
}
