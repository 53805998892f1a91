/** Letters whose stroke or ligature Unicode does not count as an accent. */
const plainForms: Partial<Record<string, string>> = {
  æ: 'ae',
  đ: 'd',
  ı: 'i',
  ł: 'l',
  ø: 'o',
  œ: 'oe',
  ß: 'ss',
  ς: 'σ',
  '’': "'",
};

/** Text as a search should see it: without case, accents, or the forms of a letter. */
export function foldedText(text: string): string {
  if (/^[ -~]*$/.test(text)) return text.toLowerCase();
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/(?=\p{Diacritic})\p{M}/gu, '')
    .replace(/[^ -~]/g, (letter) => plainForms[letter] ?? letter);
}
