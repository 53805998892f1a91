// Draws the skin in examples/skin/, at two densities, and lists its files. Run: npx tsx scripts/draw-skin.ts

import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { crc32, deflateSync } from 'node:zlib';

type Span = [from: number, to: number];

/** How far a point is outside a shape. It is negative inside. */
type Shape = (x: number, y: number) => number;

/** A colour is `0xRRGGBBAA`. */
type Paint = [shape: Shape, color: number, blur?: number];

interface Guides {
  stretch: [x: Span[], y: Span[]];
  content?: [x: Span, y: Span];
  /** On every side. */
  inset?: number;
}

interface Drawing {
  size: [width: number, height: number];
  paints: Paint[];
  guides?: Guides;
}

const folder = 'examples/skin';

const paper = 0xfbf3e4ff;
const cream = 0xfffdf8ff;
const sand = 0xe6d5b8ff;
const stone = 0xb9ab94ff;
const bark = 0x6b4a2bff;
const honey = 0xffc85cff;
const paleHoney = 0xffdc94ff;
const amber = 0xe89b1cff;
const teal = 0x14706bff;
const darkTeal = 0x0c4b48ff;
const brick = 0xa8321fff;
const shade = 0x40280f55;

function box(left: number, top: number, width: number, height: number, radius: number): Shape {
  return (x, y) => {
    const across = Math.abs(x - left - width / 2) - width / 2 + radius;
    const down = Math.abs(y - top - height / 2) - height / 2 + radius;
    const inside = Math.min(Math.max(across, down), 0);
    return Math.hypot(Math.max(across, 0), Math.max(down, 0)) + inside - radius;
  };
}

function disc(centerX: number, centerY: number, radius: number): Shape {
  return (x, y) => Math.hypot(x - centerX, y - centerY) - radius;
}

function stroke(x1: number, y1: number, x2: number, y2: number): Shape {
  const [dx, dy] = [x2 - x1, y2 - y1];
  return (x, y) => {
    const along = Math.min(1, Math.max(0, ((x - x1) * dx + (y - y1) * dy) / (dx * dx + dy * dy)));
    return Math.hypot(x - x1 - along * dx, y - y1 - along * dy) - 1.2;
  };
}

function edged(shape: Shape, fill: number, edge = bark): Paint[] {
  return [
    [shape, edge],
    [(x, y): number => shape(x, y) + 1, fill],
  ];
}

/** One stretch mark a side, in the middle. */
function stretched(size: Drawing['size'], paints: Paint[], more: Partial<Guides> = {}): Drawing {
  const middle = (length: number): Span[] => [[length / 2 - 1, length / 2 + 1]];
  return { size, paints, guides: { stretch: [middle(size[0]), middle(size[1])], ...more } };
}

/** A stud between two stretch marks stays in the middle, and a halo lies in the insets. */
function button(fill: number, edge: number, { sunk = 0, halo = 0 } = {}): Drawing {
  const paints: Paint[] = [
    [box(3, 3, 46, 38, 11), halo, 6],
    [box(6, 6 + sunk, 40, 32 - sunk, 8), edge],
    [box(7, 7 + sunk, 38, 28, 7), fill],
    [box(21, 8 + sunk, 10, 2, 1), edge],
  ];
  const marks: Span[] = [
    [18, 19],
    [33, 34],
  ];
  const content: Guides['content'] = [
    [18, 34],
    [10 + sunk, 32 + sunk],
  ];
  return { size: [52, 44], paints, guides: { stretch: [marks, [[21, 23]]], content, inset: 6 } };
}

function field(fill: number, edge: number): Drawing {
  const paints: Paint[] = [
    [box(0, 0, 32, 32, 8), edge],
    [box(1, 3, 30, 28, 7), fill],
  ];
  return stretched([32, 32], paints, {
    content: [
      [12, 20],
      [7, 27],
    ],
  });
}

function panel(fill: number, margin: number): Drawing {
  const paints: Paint[] = [
    [box(9, 11, 38, 38, 12), shade, 12],
    ...edged(box(10, 10, 36, 36, 10), fill),
  ];
  const span: Span = [10 + margin, 46 - margin];
  return stretched([56, 56], paints, { content: [span, span], inset: 10 });
}

const bar = (height: number, fill: number, edge: number): Drawing =>
  stretched([24, height], edged(box(0, 0, 24, height, height / 2 - 1), fill, edge));

const row = (fill: number): Drawing => stretched([32, 32], [[box(3, 3, 26, 26, 8), fill]]);

const icon = (...paints: Paint[]): Drawing => ({ size: [22, 22], paints });
const square = (fill: number): Paint[] => edged(box(0, 0, 22, 22, 6), fill);
const round = (fill: number): Paint[] => edged(disc(11, 11, 11), fill);
const knob = (fill: number): Drawing => icon(...round(fill), [disc(11, 11, 3), bark]);
const groove = (fill: number): Drawing => ({
  size: [44, 22],
  paints: edged(box(0, 3, 44, 16, 8), fill),
});

const drawings: Record<string, Drawing> = {
  'applicationwindow-background': { size: [1, 1], paints: [[(): number => -1, paper]] },
  'button-background': button(honey, bark),
  'button-background-hovered': button(paleHoney, bark),
  'button-background-pressed': button(amber, bark, { sunk: 2 }),
  'button-background-checked': button(amber, bark, { sunk: 2, halo: 0xffa000cc }),
  'button-background-disabled': button(sand, stone),
  'button-background-highlighted': button(teal, darkTeal),
  'button-background-negative': button(brick, bark),
  'button-background-flat': button(0, 0),
  'checkbox-indicator': icon(...square(cream)),
  'checkbox-indicator-checked': icon(
    ...square(teal),
    [stroke(6, 11, 10, 15), cream],
    [stroke(10, 15, 16, 7), cream],
  ),
  'checkbox-indicator-partially-checked': icon(...square(teal), [stroke(6, 11, 16, 11), cream]),
  'radiobutton-indicator': icon(...round(cream)),
  'radiobutton-indicator-checked': icon(...round(cream), [disc(11, 11, 6), teal]),
  'switch-indicator': groove(sand),
  'switch-indicator-checked': groove(teal),
  'switch-handle': knob(honey),
  'slider-background-horizontal': bar(8, sand, bark),
  'slider-progress-horizontal': bar(8, teal, darkTeal),
  'slider-handle': knob(honey),
  'slider-handle-pressed': knob(amber),
  'progressbar-background': bar(12, sand, bark),
  'progressbar-progress': bar(12, teal, darkTeal),
  'textfield-background': field(cream, bark),
  'textfield-background-disabled': field(sand, stone),
  'textarea-background': field(cream, bark),
  'combobox-background': field(paleHoney, bark),
  'combobox-indicator': icon([stroke(6, 9, 11, 14), bark], [stroke(11, 14, 16, 9), bark]),
  'itemdelegate-background': row(0xe6d5b866),
  'itemdelegate-background-highlighted': row(paleHoney),
  'menuitem-background': row(0),
  'menuitem-background-highlighted': row(paleHoney),
  'tabbutton-background': row(sand),
  'tabbutton-background-checked': row(honey),
  'scrollbar-handle': stretched([8, 8], [[box(0, 0, 8, 8, 2), stone]]),
  'popup-background': panel(cream, 5),
  'tooltip-background': panel(darkTeal, 3),
};

const channelsOf = (color: number): number[] =>
  [24, 16, 8, 0].map((bits) => (color >>> bits) & 255);

function colorAt(paints: Paint[], x: number, y: number, density: number): number[] {
  let [color, cover] = [[0, 0, 0], 0];
  for (const [shape, paint, blur = 1 / density] of paints) {
    const [red = 0, green = 0, blue = 0, opacity = 0] = channelsOf(paint);
    const alpha = (opacity / 255) * Math.min(1, Math.max(0, 0.5 - shape(x, y) / blur));
    color = [red, green, blue].map((value, at) => value * alpha + (color[at] ?? 0) * (1 - alpha));
    cover = alpha + cover * (1 - alpha);
  }
  return [...color.map((value) => value / (cover || 1)), cover * 255].map(Math.round);
}

/** The colour of the border beside a place on one axis. The far side is the right or the bottom. */
function guideAt({ size, guides }: Drawing, axis: 0 | 1, place: number, isFar: boolean): number[] {
  const { stretch, content, inset = 0 } = guides ?? {};
  if (isFar && (place < inset || place > size[axis] - inset)) return [255, 0, 0, 255];
  const spans = (isFar ? content && [content[axis]] : stretch?.[axis]) ?? [];
  return [0, 0, 0, spans.some(([from, to]) => place > from && place < to) ? 255 : 0];
}

function rasterize(drawing: Drawing, density: number): number[][][] {
  const border = drawing.guides ? 1 : 0;
  const [width, height] = drawing.size;
  const centers = (length: number): number[] =>
    Array.from({ length: length * density + 2 * border }, (_, at) => (at - border + 0.5) / density);
  return centers(height).map((y) =>
    centers(width).map((x) => {
      const [isBeside, isAboveOrBelow] = [x < 0 || x > width, y < 0 || y > height];
      if (isBeside && isAboveOrBelow) return [0, 0, 0, 0];
      if (isBeside) return guideAt(drawing, 1, y, x > 0);
      return isAboveOrBelow
        ? guideAt(drawing, 0, x, y > 0)
        : colorAt(drawing.paints, x, y, density);
    }),
  );
}

function encodePng(rows: number[][][]): Buffer {
  const word = (value: number): Buffer => Buffer.from(channelsOf(value));
  const chunk = (type: string, ...parts: Buffer[]): Buffer => {
    const body = Buffer.concat([Buffer.from(type), ...parts]);
    return Buffer.concat([word(body.length - 4), body, word(crc32(body))]);
  };
  const eightBitRgba = Buffer.from([8, 6, 0, 0, 0]);
  const unfiltered = Buffer.from(rows.flatMap((pixels) => [0, ...pixels.flat()]));
  return Buffer.concat([
    Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'),
    chunk('IHDR', word(rows[0]?.length ?? 0), word(rows.length), eightBitRgba),
    chunk('IDAT', deflateSync(unfiltered, { level: 9 })),
    chunk('IEND'),
  ]);
}

rmSync(folder, { recursive: true, force: true });
mkdirSync(folder);
const files = Object.entries(drawings).flatMap(([name, drawing]) =>
  [1, 2].map((density) => {
    const file = `${name}${density > 1 ? `@${density}x` : ''}${drawing.guides ? '.9' : ''}.png`;
    writeFileSync(`${folder}/${file}`, encodePng(rasterize(drawing, density)));
    return file;
  }),
);
writeFileSync(`${folder}/skin.json`, `${JSON.stringify(files, null, 2)}\n`);
