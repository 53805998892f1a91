import { flatChildren, flatParent, isElement } from '../../../dom/flat-tree.js';
import { mapPoint } from './mapping.js';

let ruler: OffscreenCanvasRenderingContext2D | null | undefined;

/** The box of the first text in the flow of an element, and what gives it its font. */
function firstText(parent: Element): { bounds: DOMRect; styled: Element } | undefined {
  if (parent.localName === 'input') {
    return { bounds: parent.getBoundingClientRect(), styled: parent };
  }
  for (const node of flatChildren(parent)) {
    if (isElement(node)) {
      const { position, display } = getComputedStyle(node);
      const found = display !== 'none' && !/absolute|fixed/.test(position) && firstText(node);
      if (found) return found;
    } else if (node.nodeType === Node.TEXT_NODE && node.nodeValue?.trim()) {
      const range = parent.ownerDocument.createRange();
      range.selectNodeContents(node);
      const [bounds] = range.getClientRects();
      if (bounds) return { bounds, styled: flatParent(node as Element) ?? parent };
    }
  }
  return undefined;
}

/** How far below its top an element's first text stands. As in QML, 0 if it has none. */
export function baselineOf(element: Element): number {
  const text = firstText(element);
  ruler ??= new OffscreenCanvas(1, 1).getContext('2d');
  if (!text || !ruler) return 0;
  const { fontStyle, fontWeight, fontSize, fontFamily } = getComputedStyle(text.styled);
  ruler.font = `${fontStyle} ${fontWeight} ${fontSize} ${fontFamily}`;
  const { fontBoundingBoxAscent, fontBoundingBoxDescent } = ruler.measureText('');
  const { x, y, width, height } = text.bounds;
  const middle = mapPoint(null, element, { x: x + width / 2, y: y + height / 2 });
  return middle.y + (fontBoundingBoxAscent - fontBoundingBoxDescent) / 2 || 0;
}
