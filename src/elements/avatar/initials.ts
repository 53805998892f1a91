/** A letter or digit, with any accents and vowel signs that belong to it. */
const firstLetter = /[\p{L}\p{N}]\p{M}*/u;

/** These write a family name first and in full, so one character stands for a name. */
const isOfOneCharacter = /[\p{sc=Han}\p{sc=Hangul}\p{sc=Hiragana}\p{sc=Katakana}]/u;

function wordsOf(name: string): string[] {
  const withoutNotes = name.replace(/\([^()]*\)|<[^<>]*>/g, ' ').trim() || name;
  const [, mailbox] = /^([^\s@]+)@\S+$/.exec(withoutNotes) ?? [];
  return mailbox?.split(/[._]/) ?? withoutNotes.split(/\s+/);
}

/** The first letters of the first and last words of a name, or of an email address. */
export function initialsOf(name: string): string {
  const letters = wordsOf(name.normalize()).flatMap((word) => firstLetter.exec(word) ?? []);
  const [first = '', ...others] = letters;
  const last = others.at(-1);
  if (!last || isOfOneCharacter.test(first)) return first;
  // Arabic letters would join into a word.
  return first + (/\p{sc=Arabic}/u.test(first) ? '\u200c' : '') + last;
}
