// Reads the guides in the one-pixel border of a nine-patch image. No DOM.

/** As `ImageData`: four bytes a pixel, row by row. */
export interface Pixels {
  readonly width: number;
  readonly height: number;
  readonly data: ArrayLike<number>;
}

/** A run of pixels along one axis. */
export interface Band {
  readonly start: number;
  readonly length: number;
  readonly stretches: boolean;
}

export type Ends = readonly [start: number, end: number];

/** One direction of an image, in its own pixels, without the border. */
export interface PatchAxis {
  readonly length: number;
  readonly bands: readonly Band[];
  /** How much of the image lies outside the control. */
  readonly inset: Ends;
  /** From the control's edges to its content, if the image marks that. */
  readonly padding?: Ends | undefined;
}

export interface Patch {
  readonly x: PatchAxis;
  readonly y: PatchAxis;
}

type Mark = 'none' | 'black' | 'red';

interface Run {
  readonly start: number;
  length: number;
  readonly mark: Mark;
}

// Drawing programs have their own black and red, such as #231f20, and colour profiles shift both.
const isLow = (channel: number): boolean => channel < 64;
const isHigh = (channel: number): boolean => channel >= 192;

/** Exporters let shadows and soft edges spill onto the border, more faintly than this. */
const minAlpha = 128;

/** Each band is a bitmap for every band across it, so a dotted border would take thousands. */
const maxMarks = 16;

function markAt({ data, width }: Pixels, x: number, y: number): Mark {
  const channels = [0, 1, 2, 3].map((channel) => data[(y * width + x) * 4 + channel] ?? 0);
  const [red = 0, green = 0, blue = 0, alpha = 0] = channels;
  if (alpha < minAlpha || [red, green, blue].every(isHigh)) return 'none';
  if (isLow(green) && isLow(blue)) {
    if (isLow(red)) return 'black';
    if (isHigh(red)) return 'red';
  }
  const color = channels.map((channel) => channel.toString(16).padStart(2, '0')).join('');
  throw new Error(
    `its border pixel at ${x}, ${y} is #${color}, not black, red, white or transparent`,
  );
}

function runsOf(length: number, markOf: (index: number) => Mark): Run[] {
  const runs: Run[] = [];
  for (let start = 0; start < length; start++) {
    const mark = markOf(start + 1);
    const last = runs.at(-1);
    if (last?.mark === mark) last.length++;
    else runs.push({ start, length: 1, mark });
  }
  return runs;
}

const isRed = ({ mark }: Run): boolean => mark === 'red';
const isBlack = ({ mark }: Run): boolean => mark === 'black';

function plainAxis(length: number): PatchAxis {
  return { length, bands: [{ start: 0, length, stretches: true }], inset: [0, 0] };
}

function readBands(runs: Run[], side: string): Band[] {
  if (runs.some(isRed)) {
    throw new Error(`its ${side} border has red, but insets go on the right and the bottom`);
  }
  if (runs.filter(isBlack).length > maxMarks) {
    throw new Error(`its ${side} border has more than ${maxMarks} stretch marks`);
  }
  // An axis with no marks stretches as a whole.
  return runs.map((run) => ({
    start: run.start,
    length: run.length,
    stretches: runs.length === 1 || isBlack(run),
  }));
}

function readInset(runs: Run[], side: string): Ends {
  if (runs.every(isRed)) throw new Error(`its ${side} border is all red, which leaves no control`);
  if (runs.slice(1, -1).some(isRed)) {
    throw new Error(`a red mark on its ${side} border does not start at a corner`);
  }
  const lengthIfRed = (run?: Run): number => (run && isRed(run) ? run.length : 0);
  return [lengthIfRed(runs[0]), lengthIfRed(runs.at(-1))];
}

function readAxis(length: number, near: Run[], far: Run[], sides: [string, string]): PatchAxis {
  const bands = readBands(near, sides[0]);
  const inset = readInset(far, sides[1]);
  const content = far.filter(isBlack);
  const [first, last] = [content[0], content.at(-1)];
  const padding: Ends | undefined = first &&
    last && [first.start - inset[0], length - inset[1] - last.start - last.length];
  return { length, bands, inset, padding };
}

/** Throws an error whose message is the cause, if the border is not a nine-patch's. */
export function readNinePatch(pixels: Pixels): Patch {
  const [width, height] = [pixels.width - 2, pixels.height - 2];
  if (width < 1 || height < 1) {
    throw new Error(`it is ${pixels.width} by ${pixels.height}, too small to have a border`);
  }
  const row = (y: number): Run[] => runsOf(width, (x) => markAt(pixels, x, y));
  const column = (x: number): Run[] => runsOf(height, (y) => markAt(pixels, x, y));
  return {
    x: readAxis(width, row(0), row(height + 1), ['top', 'bottom']),
    y: readAxis(height, column(0), column(width + 1), ['left', 'right']),
  };
}

/** An image with no guides, which stretches as a whole. */
export function plainPatch({ width, height }: Pixels): Patch {
  return { x: plainAxis(width), y: plainAxis(height) };
}

/** How much of an axis does not stretch. */
export function fixedLength({ bands }: PatchAxis): number {
  return bands.reduce((sum, band) => sum + (band.stretches ? 0 : band.length), 0);
}

/**
 * The edges of the bands when an axis fills `room`, with each pixel `scale` long. As in Qt, each
 * stretching band grows by the same amount. In too little room they shrink by their lengths, and
 * then the fixed ones do. Whole numbers leave no seams.
 */
export function bandEdges(axis: PatchAxis, room: number, scale: number): number[] {
  const fixed = fixedLength(axis);
  const fixedScale = fixed ? Math.min(scale, room / fixed) : 0;
  const stretchScale = Math.min(scale, (room - fixed * fixedScale) / (axis.length - fixed));
  const stretching = axis.bands.filter(({ stretches }) => stretches);
  const growth = Math.max(0, room - axis.length * scale) / stretching.length;
  let edge = 0;
  const ends = axis.bands.map(({ length, stretches }) =>
    Math.round((edge += stretches ? length * stretchScale + growth : length * fixedScale)),
  );
  return [0, ...ends];
}
