// Reads the text of `anchors`.
import type { AxisName } from '../../../util/point.js';
import type { Line, Tie } from './solver.js';

/** The anchors of each axis. Targets are ids, or `parent`. */
export type Anchors = Readonly<Record<AxisName, readonly Tie<string>[]>>;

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
function known(word: string): string | undefined {
  const bare = (text: string): string => text.toLowerCase().replaceAll('-', '');
  return allNames.find((name) => bare(name) === bare(word));
}

interface Declarations {
  readonly gaps: Map<string, number>;
  /** Of `fill` and `center-in`. */
  readonly wholes: Map<string, string>;
  readonly lines: Map<string, { readonly target: string; readonly to: Line }>;
}

/** Adds one declaration, or gives what would have been allowed. */
function declare(into: Declarations, name: string | undefined, value: string): string | undefined {
  if (!name) return `one of ${allNames.join(', ')}`;
  const own = lines.find((each) => each.name === name);
  if (value === 'undefined') {
    for (const map of [into.gaps, into.wholes, into.lines]) map.delete(name);
  } else if (gapNames.includes(name)) {
    const gap = Number(value.replace(/px$/, '') || NaN);
    if (!Number.isFinite(gap)) return 'a number of pixels';
    into.gaps.set(name, gap);
  } else if (own) {
    const [, target, word = ''] = /^(\S+)\.([^.]+)$/.exec(value) ?? [];
    const alike = lines.filter(({ axis }) => axis === own.axis);
    const to = alike.find((each) => each.name === known(word))?.line;
    if (!target || !to) {
      return `parent or an id, a dot, and one of ${alike.map((each) => each.name).join(', ')}`;
    }
    into.lines.set(name, { target, to });
  } else {
    if (!/^\S+$/.test(value)) return 'parent or an id';
    into.wholes.set(name, value);
  }
  return undefined;
}

function tiesOf(axis: AxisName, declared: Declarations, problems: string[]): Tie<string>[] {
  const { gaps, wholes } = declared;
  // As in QML, `fill` outranks `center-in`, and both outrank single lines.
  const whole = wholes.get('fill') ?? wholes.get('center-in');
  const wholeLines = wholes.has('fill') ? ['start', 'end'] : ['center'];
  const ties: Tie<string>[] = [];
  for (const { name, line, gap } of lines.filter((each) => each.axis === axis)) {
    const ofWhole = whole && wholeLines.includes(line) ? { target: whole, to: line } : undefined;
    const anchor = whole ? ofWhole : declared.lines.get(name);
    if (!anchor) continue;
    if (ties.length >= (line === 'baseline' ? 1 : 2)) {
      problems.push(`anchors has no room for ${name}: the others on that axis place the item.`);
      continue;
    }
    const isEdge = line === 'start' || line === 'end';
    const amount = gaps.get(gap) ?? (isEdge ? gaps.get('margins') : 0) ?? 0;
    ties.push({ ...anchor, line, offset: line === 'end' ? -amount : amount });
  }
  return ties;
}

/** A bad declaration is left out with a problem that says why, and the rest stand. */
export function parseAnchors(text: string): { anchors: Anchors; problems: string[] } {
  const declared: Declarations = { gaps: new Map(), wholes: new Map(), lines: new Map() };
  const problems: string[] = [];
  for (const declaration of text.split(/[;\n]/).map((each) => each.trim())) {
    if (!declaration) continue;
    const [word = '', ...rest] = declaration.replace(/^anchors\./, '').split(':');
    const allowed = declare(declared, known(word.trim()), rest.join(':').trim());
    if (allowed) problems.push(`anchors cannot have "${declaration}". Use ${allowed}.`);
  }
  const anchors = { x: tiesOf('x', declared, problems), y: tiesOf('y', declared, problems) };
  return { anchors, problems };
}
