/** The value at a path such as `from.name`. No code is run, so a method gives nothing. */
export function fieldOf(item: unknown, path: string): unknown {
  let value = item;
  for (const name of path.split('.')) {
    value = (value as Record<string, unknown> | null | undefined)?.[name];
    if (typeof value === 'function') return undefined;
  }
  return value;
}

/** Any value as a user would read it. Nothing reads as no text. */
export function textOf(value: unknown): string {
  const shown: unknown = value ?? '';
  return String(shown);
}
