// A canvas needs no address, so a strict Content-Security-Policy allows it, and unlike
// border-image it can stretch more than one band a side.

import { units } from '../../dom/units.js';
import { bandEdges, fixedLength, type PatchAxis } from './nine-patch.js';
import type { SkinImage } from './skin-image.js';

/** Browsers refuse a canvas much longer than this. */
const maxCanvasSide = 8192;

const images = new WeakMap<Element, SkinImage>();
let observer: ResizeObserver | undefined;

/** Device pixels to one density-independent pixel. */
export function densityAt(element: Element): number {
  return units.dp(1, element) * (element.ownerDocument.defaultView?.devicePixelRatio ?? 1);
}

function edgesAlong(axis: PatchAxis, room: number, scale: number): number[] {
  // The browser can enlarge what stretches as a whole, so a window's background takes no memory.
  const length = Math.min(room, fixedLength(axis) ? maxCanvasSide : axis.length);
  return bandEdges(axis, length, room ? (scale * length) / room : 0);
}

function deviceSize(entry: ResizeObserverEntry): number[] {
  const ratio = entry.target.ownerDocument.defaultView?.devicePixelRatio ?? 1;
  const [snapped] = (entry as Partial<ResizeObserverEntry>).devicePixelContentBoxSize ?? [];
  // The reported size is wrong on an emulated screen.
  const choose = (length: number, reported = Infinity): number =>
    Math.abs(reported - length * ratio) <= 1 ? reported : Math.round(length * ratio);
  const { width, height } = entry.contentRect;
  return [choose(width, snapped?.inlineSize), choose(height, snapped?.blockSize)];
}

function paint(entry: ResizeObserverEntry): void {
  const canvas = entry.target as HTMLCanvasElement;
  const image = images.get(canvas);
  const [width = 0, height = 0] = deviceSize(entry);
  if (!image || !width || !height) {
    canvas.width = canvas.height = 0;
    return;
  }
  const scale = densityAt(canvas) / image.density;
  const columns = edgesAlong(image.x, width, scale);
  const rows = edgesAlong(image.y, height, scale);
  Object.assign(canvas, { width: columns.at(-1), height: rows.at(-1) });
  const context = canvas.getContext('2d');
  image.tiles.forEach((tiles, row) => {
    const [top = 0, bottom = 0] = rows.slice(row);
    tiles.forEach((tile, column) => {
      const [left = 0, right = 0] = columns.slice(column);
      context?.drawImage(tile, left, top, right - left, bottom - top);
    });
  });
}

/** A canvas that draws an image to fit whenever CSS shows or resizes it, and is empty when hidden. */
export function createPicture(page: Document, image: SkinImage): HTMLCanvasElement {
  const canvas = Object.assign(page.createElement('canvas'), { width: 0, height: 0 });
  images.set(canvas, image);
  observer ??= new ResizeObserver((entries) => entries.forEach(paint));
  // Device pixels also change with the zoom, but Safari does not report them.
  const isExact = 'devicePixelContentBoxSize' in ResizeObserverEntry.prototype;
  observer.observe(canvas, { box: isExact ? 'device-pixel-content-box' : 'content-box' });
  return canvas;
}
