import { hasModifier } from '../dom/keys.js';

const textEntry =
  'textarea,select,[role=textbox],[role=combobox],' +
  'input:not([type=button],[type=checkbox],[type=color],[type=file],[type=image],[type=radio],[type=range],[type=reset],[type=submit])';

const moves = /^(Arrow\w+|Home|End|Page\w+)$/;
const edits = /^([acvxyz]|Arrow\w+|Home|End|Backspace|Delete|Insert)$/i;

/** Whether a key has a meaning of its own where it was pressed, which no shortcut may take. */
export function isOwnKey(event: KeyboardEvent, apple: boolean): boolean {
  const { key, code, ctrlKey, metaKey, altKey } = event;
  const target = event.composedPath()[0] as Partial<HTMLElement>;
  if (event.isComposing || event.getModifierState('AltGraph')) return true;

  if (target.isContentEditable || target.matches?.(textEntry)) {
    const letter = /^[\0-~]+$/.test(key) ? key : code.replace('Key', '');
    if (ctrlKey || metaKey) return !altKey && edits.test(letter);
    // Option types characters on a Mac.
    return (apple || !altKey) && !/^(F\d+|Escape)$/.test(key);
  }
  if (hasModifier(event)) return false;
  if (moves.test(key)) return !!target.matches?.('[type=radio],[type=range],[role=slider]');
  return (key === 'Enter' || key === ' ') && !!target.matches?.('a[href],button,input,summary');
}
