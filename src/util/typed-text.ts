const digit = /\p{Nd}/u;

/** Each script's digits lie in order from its zero, in a run of ten or of several tens. */
function valueOfDigit(character: string): number {
  const code = character.codePointAt(0) as number;
  let start = code;
  while (digit.test(String.fromCodePoint(start - 1))) start--;
  return (code - start) % 10;
}

export function withAsciiDigits(text: string): string {
  return text.replace(/(?![0-9])\p{Nd}/gu, (character) => `${valueOfDigit(character)}`);
}

/** Drops the unseen marks that come with copied text, such as those that set its direction. */
export function withoutMarks(text: string): string {
  return text.replace(/\p{Cf}/gu, '');
}
