const longestTail = 10;

/** Splits text into the part that may be cut short and the end that stays, between characters. */
export function splitOffTail(text: string): [head: string, tail: string] {
  const oneLine = text.replace(/[ \t\r\n]+/g, ' ').trim();
  const characters = Array.from(new Intl.Segmenter().segment(oneLine), ({ segment }) => segment);
  const split = characters.length - Math.min(longestTail, Math.floor(characters.length / 3));
  return [characters.slice(0, split).join(''), characters.slice(split).join('')];
}
