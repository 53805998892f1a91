/** A label in three parts: its mnemonic letter, if any, and the text on either side. */
export type Mnemonic = readonly [before: string, letter: string, after: string];

/** `&` marks the letter or digit after it, and `&&` is an ampersand. Any other `&` is itself. */
export function withoutMnemonic(label: string): string {
  return label.replace(/&(&|[\p{L}\p{N}])/gu, '$1');
}

export function parseMnemonic(label: string): Mnemonic {
  const [, before, letter = '', after = ''] =
    /^((?:&&|&(?![&\p{L}\p{N}])|[^&])*)&([\p{L}\p{N}])(.*)$/su.exec(label) ?? [];
  return [withoutMnemonic(before ?? label), letter, withoutMnemonic(after)];
}
