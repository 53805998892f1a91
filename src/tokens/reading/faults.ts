/** Says what is wrong with a part of a theme. `subject` is its path, as `palette.base`. */
export function fault(subject: string, problem: string): never {
  throw new TypeError(`${subject} ${problem}`);
}

function shown(value: unknown): string {
  const isJson = typeof value === 'string' || typeof value === 'object';
  return (isJson ? JSON.stringify : String)(value);
}

/** Says that a value is not of the kind that is needed. */
export function badValue(subject: string, value: unknown, allowed: string): never {
  return fault(subject, `cannot be ${shown(value)}. Use ${allowed}.`);
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Tools write `Background Text`, `background_text` and `backgroundText` for the same name. */
export function nameKey(name: string): string {
  return name.toLowerCase().replace(/[\s_./-]/g, '');
}

export function findName<Name extends string>(
  names: readonly Name[],
  text: string,
): Name | undefined {
  return names.find((name) => nameKey(name) === nameKey(text));
}

/** The name that an input spells. If it spells none, this fails and lists them after `kind`. */
export function readChoice<Name extends string>(
  input: unknown,
  subject: string,
  names: readonly Name[],
  kind = 'one of',
): Name {
  const found = typeof input === 'string' ? findName(names, input) : undefined;
  return found ?? badValue(subject, input, `${kind} ${names.join(', ')}`);
}
