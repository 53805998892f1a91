export type Blanks = Readonly<Record<string, string | number>>;

/** Puts values in the `{blanks}` of one of the library's words. */
export function fillIn(text: string, values: Blanks): string {
  return text.replace(/\{(\w+)\}/g, (blank, name: string) => `${values[name] ?? blank}`);
}
