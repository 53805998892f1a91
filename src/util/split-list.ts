/** The entries of a list as people type it, with spaces, commas or any of `others` between them. */
export function splitList(list: string, others: readonly string[] = []): string[] {
  const plain = others.reduce((text, separator) => text.replaceAll(separator, ' '), list);
  return plain.match(/[^\s,]+/g) ?? [];
}
