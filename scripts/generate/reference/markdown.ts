export const generatedNote = '<!-- Generated from the source by `npm run generate`. -->';

export function code(text: string | undefined): string {
  if (!text) return '';
  return text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``;
}

export function codeBlock(language: string, text: string): string {
  return `\`\`\`${language}\n${text}\n\`\`\``;
}

export type Row = readonly (string | undefined)[];

/** A column with nothing in it is left out, and so is a table with no rows. */
export function table(headings: Row, rows: readonly Row[]): string {
  if (rows.length === 0) return '';
  const isUsed = (_: unknown, column: number): boolean => rows.some((row) => row[column]);
  const cell = (text = ''): string => text.replaceAll('|', '\\|').replaceAll('\n', ' ');
  return [headings, headings.map(() => '---'), ...rows]
    .map((row) => `| ${row.filter(isUsed).map(cell).join(' | ')} |`)
    .join('\n');
}

export function paragraphs(...texts: (string | undefined | false)[]): string {
  return texts.filter(Boolean).join('\n\n');
}
