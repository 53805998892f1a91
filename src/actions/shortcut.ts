import { text, type PropertyType } from '../core/property-types.js';
import { isApple } from '../dom/keys.js';

const modifiers = ['ctrl', 'meta', 'alt', 'shift'] as const;
export type Modifier = (typeof modifiers)[number];

/** A key, as `KeyboardEvent.key` names it, with the modifiers that are held for it. */
export interface Shortcut {
  readonly key: string;
  readonly held: readonly Modifier[];
}

const modifierNames: Record<string, Modifier> = {
  ctrl: 'ctrl',
  cmd: 'ctrl',
  command: 'ctrl',
  control: 'ctrl',
  mod: 'ctrl',
  meta: 'meta',
  super: 'meta',
  alt: 'alt',
  option: 'alt',
  shift: 'shift',
};

/** Each named key, with its other spellings. The last is the one that is shown. */
const keyNames = [
  ['Backspace'],
  ['Tab'],
  ['Home'],
  ['End'],
  ['Enter', 'Return', 'Enter'],
  ['Escape', 'Esc'],
  ['Delete', 'Del'],
  ['Insert', 'Ins'],
  ['PageUp', 'PgUp'],
  ['PageDown', 'PgDown', 'PgDn'],
  ['ArrowLeft', 'Left', '←'],
  ['ArrowRight', 'Right', '→'],
  ['ArrowUp', 'Up', '↑'],
  ['ArrowDown', 'Down', '↓'],
  [' ', 'Space'],
  ['+', 'Plus', '+'],
  ['-', 'Minus', '-'],
];

function spellingsOf(name: string): string[] | undefined {
  return keyNames.find((names) => names.some((each) => each.toLowerCase() === name.toLowerCase()));
}

function parseOne(combination: string): Shortcut | undefined {
  const words = combination.split(/\+(?=.)/).map((word) => word.trim());
  const name = words.pop() ?? '';
  const named = words.map((word) => modifierNames[word.toLowerCase()]);
  const key = spellingsOf(name)?.[0] ?? (/^(.|F\d\d?)$/iu.test(name) ? name.toUpperCase() : '');
  const held = modifiers.filter((modifier) => named.includes(modifier));
  return key && held.length === new Set(named).size ? { key, held } : undefined;
}

/** Reads `Ctrl+S`, or several with `; ` between. Gives nothing if any is not understood. */
export function parseShortcuts(list: string): Shortcut[] | undefined {
  const shortcuts = list.trim() ? list.trim().split(/;\s+/).map(parseOne) : [];
  return shortcuts.every((shortcut) => shortcut !== undefined) ? shortcuts : undefined;
}

export const shortcutType: PropertyType<string> = {
  allowed: 'keys such as Ctrl+Shift+S or F5',
  parse: (input): string | undefined => {
    const list = text.parse(input);
    return typeof list === 'string' && parseShortcuts(list) ? list : undefined;
  },
};

/** The keys that are really pressed. As in Qt, Ctrl and Meta change places on a Mac. */
function physicalModifiers({ held }: Shortcut, apple: boolean): Modifier[] {
  const swapped: Partial<Record<Modifier, Modifier>> = apple ? { ctrl: 'meta', meta: 'ctrl' } : {};
  return held.map((modifier) => swapped[modifier] ?? modifier);
}

type KeyPress = Pick<KeyboardEvent, 'key' | 'code' | `${Modifier}Key`>;

function isKey({ key, code, shiftKey, altKey }: KeyPress, wanted: string, apple: boolean): boolean {
  if (key.toUpperCase() === wanted.toUpperCase()) return true;
  // A Cyrillic layout, Option on a Mac, or Shift with a digit, types something else on that key.
  const typesOther = /^[^\0-~]$/u.test(key) || (apple && altKey) || (shiftKey && /\d/.test(wanted));
  return typesOther && (code === `Key${wanted}` || code === `Digit${wanted}`);
}

export function matchesShortcut(press: KeyPress, shortcut: Shortcut, apple: boolean): boolean {
  const held = physicalModifiers(shortcut, apple);
  // Whether a symbol needs Shift depends on the layout.
  const isSymbol = /^[^\p{L} ]$/u.test(shortcut.key) && press.key === shortcut.key;
  const agrees = (modifier: Modifier): boolean =>
    press[`${modifier}Key`] === held.includes(modifier) ||
    (modifier === 'shift' && isSymbol && press.shiftKey);
  return modifiers.every(agrees) && isKey(press, shortcut.key, apple);
}

const appleSymbols = { ctrl: '⌃', alt: '⌥', shift: '⇧', meta: '⌘' };

/** A shortcut as a menu shows it. `nameOf` gives the word for a modifier. */
export function formatShortcut(
  shortcut: Shortcut,
  apple: boolean,
  nameOf: (modifier: Modifier) => string,
): string {
  const held: string[] = physicalModifiers(shortcut, apple);
  const key = spellingsOf(shortcut.key)?.at(-1) ?? shortcut.key;
  if (!apple) return [...shortcut.held.map(nameOf), key].join('+');
  const symbols = Object.entries(appleSymbols).filter(([modifier]) => held.includes(modifier));
  return symbols.map(([, symbol]) => symbol).join('') + key;
}

const ariaNames = { ctrl: 'Control', meta: 'Meta', alt: 'Alt', shift: 'Shift' };

/** The value of `aria-keyshortcuts` for a list of shortcuts. */
export function ariaShortcuts(list: string): string {
  const spell = (shortcut: Shortcut): string =>
    [
      ...physicalModifiers(shortcut, isApple()).map((modifier) => ariaNames[modifier]),
      { ' ': 'Space', '+': 'Plus' }[shortcut.key] ?? shortcut.key,
    ].join('+');
  return (parseShortcuts(list) ?? []).map(spell).join(' ');
}
