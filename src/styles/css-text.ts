export type Declaration = readonly [property: string, value: string];

export function rule(selector: string, declarations: readonly Declaration[]): string {
  return `${selector}{${declarations.map(([property, value]) => `${property}:${value}`).join(';')}}`;
}

/** Matches an attribute as keyword properties do: `SuruDark` is `suru-dark`. */
export function attributeIs(attribute: string, ...keywords: string[]): string {
  const spellings = new Set(keywords.flatMap((keyword) => [keyword, keyword.replaceAll('-', '')]));
  return `:is(${[...spellings].map((spelling) => `[${attribute}=${spelling} i]`).join()})`;
}
