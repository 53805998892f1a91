// Reads the text of `anchors`.
import type { AxisName } from '../../../util/point.js';
import type { Line, Anchor } from './solver.js';

/** The anchors of each axis. Targets are ids, or `parent`. */
export type Anchors = Readonly<Record<AxisName, readonly Anchor<string>[]>>;

export const noAnchors: Anchors = { x: [], y: [] };

const lines: readonly { name: string; axis: AxisName; line: Line; gap: string }[] = [
  { name: 'left', axis: 'x', line: 'start', gap: 'left-margin' },
  { name: 'right', axis: 'x', line: 'end', gap: 'right-margin' },
  { name: 'horizontal-center', axis: 'x', line: 'center', gap: 'horizontal-center-offset' },
  { name: 'top', axis: 'y', line: 'start', gap: 'top-margin' },
  { name: 'bottom', axis: 'y', line: 'end', gap: 'bottom-margin' },
  { name: 'vertical-center', axis: 'y', line: 'center', gap: 'vertical-center-offset' },
  { name: 'baseline', axis: 'y', line: 'baseline', gap: 'baseline-offset' },
];
const gapNames = ['margins', ...lines.map(({ gap }) => gap)];
const allNames = ['fill', 'center-in', ...lines.map(({ name }) => name), ...gapNames];

/** Case and hyphens are ignored, so that QML's `horizontalCenter` works too. */
function canonicalName(word: string): string | undefined {
  const bare = (text: string): string => text.toLowerCase().replaceAll('-', '');
  return allNames.find((name) => bare(name) === bare(word));
}

interface Declarations {
  readonly gaps: Map<string, number>;
  /** The targets of `fill` and `center-in`. */
  readonly shorthands: Map<string, string>;
  readonly lines: Map<string, { readonly target: string; readonly to: Line }>;
}

/** Adds one declaration, or gives what would have been allowed. */
function declare(into: Declarations, name: string | undefined, value: string): string | undefined {
  if (!name) return `one of ${allNames.join(', ')}`;
  const own = lines.find((each) => each.name === name);
  if (value === 'undefined') {
    for (const map of [into.gaps, into.shorthands, into.lines]) map.delete(name);
  } else if (gapNames.includes(name)) {
    const gap = Number(value.replace(/px$/, '') || NaN);
    if (!Number.isFinite(gap)) return 'a number of pixels';
    into.gaps.set(name, gap);
  } else if (own) {
    const [, target, word = ''] = /^(\S+)\.([^.]+)$/.exec(value) ?? [];
    const alike = lines.filter(({ axis }) => axis === own.axis);
    const to = alike.find((each) => each.name === canonicalName(word))?.line;
    if (!target || !to) {
      return `parent or an id, a dot, and one of ${alike.map((each) => each.name).join(', ')}`;
    }
    into.lines.set(name, { target, to });
  } else {
    if (!/^\S+$/.test(value)) return 'parent or an id';
    into.shorthands.set(name, value);
  }
  return undefined;
}

function anchorsOn(axis: AxisName, declared: Declarations, problems: string[]): Anchor<string>[] {
  const { gaps, shorthands } = declared;
  // As in QML, `fill` outranks `center-in`, and both outrank single lines.
  const shorthand = shorthands.get('fill') ?? shorthands.get('center-in');
  const shorthandLines = shorthands.has('fill') ? ['start', 'end'] : ['center'];
  const anchors: Anchor<string>[] = [];
  for (const { name, line, gap } of lines.filter((each) => each.axis === axis)) {
    const fromShorthand =
      shorthand && shorthandLines.includes(line) ? { target: shorthand, to: line } : undefined;
    const anchor = shorthand ? fromShorthand : declared.lines.get(name);
    if (!anchor) continue;
    if (anchors.length >= (line === 'baseline' ? 1 : 2)) {
      problems.push(`anchors has no room for ${name}: the others on that axis place the item.`);
      continue;
    }
    const isEdge = line === 'start' || line === 'end';
    const amount = gaps.get(gap) ?? (isEdge ? gaps.get('margins') : 0) ?? 0;
    anchors.push({ ...anchor, line, offset: line === 'end' ? -amount : amount });
  }
  return anchors;
}

/** A bad declaration is left out with a problem that says why, and the rest stand. */
export function parseAnchors(text: string): { anchors: Anchors; problems: string[] } {
  const declared: Declarations = { gaps: new Map(), shorthands: new Map(), lines: new Map() };
  const problems: string[] = [];
  for (const declaration of text.split(/[;\n]/).map((each) => each.trim())) {
    if (!declaration) continue;
    const [word = '', ...rest] = declaration.replace(/^anchors\./, '').split(':');
    const allowed = declare(declared, canonicalName(word.trim()), rest.join(':').trim());
    if (allowed) problems.push(`anchors cannot have "${declaration}". Use ${allowed}.`);
  }
  const anchors = { x: anchorsOn('x', declared, problems), y: anchorsOn('y', declared, problems) };
  return { anchors, problems };
}
