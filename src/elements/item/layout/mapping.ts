import { isInTopLayer } from '../../../dom/event-path.js';
import { lineage } from '../../../dom/flat-tree.js';
import type { Point } from '../../../util/point.js';
import { sizeOf } from './measure.js';

const namedAxes: Record<string, string> = { x: '1,0,0', y: '0,1,0', z: '0,0,1' };

/** An element's own `rotate`, `scale` and `transform` as one matrix, without translation. */
export function ownLinearTransform(element: Element): DOMMatrix {
  const { rotate, scale, transform, display } = getComputedStyle(element);
  if (/^(contents|inline|)$/.test(display) && !element.matches('img, svg, canvas, video')) {
    return new DOMMatrix();
  }
  const steps = [];
  if (rotate !== 'none') {
    const words = rotate.split(' ');
    const angle = words.pop() ?? '';
    steps.push(`rotate3d(${namedAxes[words[0] ?? 'z'] ?? words.join()},${angle})`);
  }
  if (scale !== 'none') steps.push(`scale(${scale.split(' ').slice(0, 2).join()})`);
  if (transform.startsWith('matrix')) steps.push(transform);
  const { a, b, c, d } = new DOMMatrix(steps.join(' '));
  return new DOMMatrix([a, b, c, d, 0, 0]);
}

/** Converts a distance in an element to one in the window. */
export function linearTransformToWindow(element: Element): DOMMatrix {
  const zoom = (element as Partial<Element>).currentCSSZoom ?? 1;
  const matrix = new DOMMatrix();
  for (const node of lineage(element)) {
    matrix.preMultiplySelf(ownLinearTransform(node));
    if (isInTopLayer(node)) break;
  }
  return matrix.scaleSelf(zoom, zoom);
}

/** Takes a point of an element, from its outer corner, to the window. */
function toWindow(element: Element | null): DOMMatrix {
  if (!element) return new DOMMatrix();
  // A box's centre is always the centre of its bounds, which accounts for translation and scrolling.
  const bounds = element.getBoundingClientRect();
  const { width, height } = sizeOf(element);
  return new DOMMatrix()
    .translateSelf(bounds.x + bounds.width / 2, bounds.y + bounds.height / 2)
    .multiplySelf(linearTransformToWindow(element))
    .translateSelf(-width / 2, -height / 2);
}

/** `null` stands for the window. */
export function mapPoint(from: Element | null, to: Element | null, point: Point): Point {
  const { x, y } = toWindow(to).inverse().multiply(toWindow(from)).transformPoint(point);
  // Browsers measure in single precision, and the noise would show as 9.999998.
  const tidy = (value: number): number => Math.round(value * 1000) / 1000 + 0;
  return { x: tidy(x), y: tidy(y) };
}

/** The topmost visible child under a point of its parent. */
export function childAt(parent: Element, point: Point): Element | null {
  const isHit = (child: Element): boolean => {
    if (!child.checkVisibility({ visibilityProperty: true })) return false;
    const { x, y } = mapPoint(parent, child, point);
    const { width, height } = sizeOf(child);
    return x >= 0 && y >= 0 && x < width && y < height;
  };
  const level = (child: Element): number => {
    const { position, zIndex } = getComputedStyle(child);
    return position === 'static' ? -0.5 : Number(zIndex) || 0;
  };
  const hits = [...parent.children].filter(isHit);
  return hits.sort((one, other) => level(one) - level(other)).at(-1) ?? null;
}
