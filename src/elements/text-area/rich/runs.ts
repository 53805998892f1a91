export interface Format {
  readonly b?: true;
  readonly i?: true;
  readonly u?: true;
  readonly href?: string;
  /** On the newline that starts a paragraph: `''`, or the lists around it, such as `ul ol`. */
  readonly lists?: string;
}

/** Rich text is a row of these. The first starts the first paragraph, and is not a character. */
export interface Run {
  readonly text: string;
  readonly format: Format;
}

export function paragraph(lists = ''): Run {
  return { text: '\n', format: { lists } };
}

export function startsParagraph(run: Run | undefined): boolean {
  return run?.format.lists !== undefined;
}

/** One spelling for each format, so that equal ones compare equal. */
function keyOf({ b, i, u, href, lists }: Format): string {
  return JSON.stringify({ b, i, u, href, lists });
}

/** Joins neighbours of the same format, and drops empty runs. */
export function joinRuns(runs: readonly Run[]): Run[] {
  const joined: Run[] = [];
  for (const run of runs.filter(({ text }) => text)) {
    const last = joined.at(-1);
    if (last && !startsParagraph(run) && keyOf(last.format) === keyOf(run.format)) {
      joined.splice(-1, 1, { ...last, text: last.text + run.text });
    } else {
      joined.push(run);
    }
  }
  return joined;
}

export function textOf(runs: readonly Run[]): string {
  return runs.map(({ text }) => text).join('');
}

/** Takes a stretch of runs, counting every character of every one. */
export function sliceRuns(runs: readonly Run[], start: number, end = Infinity): Run[] {
  let offset = 0;
  return runs.flatMap(({ text, format }) => {
    const part = text.slice(Math.max(0, start - offset), Math.max(0, end - offset));
    offset += text.length;
    return part ? { text: part, format } : [];
  });
}

/** Each run ends in its text, so that typing is a plain insertion for the history. */
export function encode(runs: readonly Run[]): string {
  return runs.map(({ text, format }) => `\0${keyOf(format)}\0${text}`).join('');
}

export function decode(source: string): Run[] {
  return [...source.matchAll(/\0([^\0]*)\0([^\0]*)/g)].map(([, format = '{}', text = '']) => ({
    text,
    format: JSON.parse(format) as Format,
  }));
}

export function runsOfText(text: string, format: Format, lists = ''): Run[] {
  return text
    .replaceAll('\0', '')
    .split(/\r\n?|\n/)
    .flatMap((line) => [paragraph(lists), { text: line, format }])
    .slice(1);
}
