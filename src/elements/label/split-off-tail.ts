const longestTail = 10;

/** Splits text into the part that may be cut short and the end that stays, between characters. */
export function splitOffTail(text: string): [head: string, tail: string] {
  const oneLine = text.replace(/[ \t\r\n]+/g, ' ').trim();
  const characters = Array.from(new Intl.Segmenter().segment(oneLine), ({ segment }) => segment);
  const split = characters.length - Math.min(longestTail, Math.floor(characters.length / 3));
  return [characters.slice(0, split).join(''), characters.slice(split).join('')];
}

const startsRightToLeft =
  /^\P{L}*[\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Syriac}\p{sc=Thaana}\p{sc=Nko}]/u;

/** The direction that text runs in, by its first letter. */
export function directionOf(text: string): 'ltr' | 'rtl' {
  return startsRightToLeft.test(text) ? 'rtl' : 'ltr';
}
