import { isRightToLeft } from './flat-tree.js';

export function isApple(): boolean {
  return /Mac|iP[ah]/.test(`${navigator.platform} ${navigator.userAgent}`);
}

/** The key that is pressed with Ctrl, or Cmd on a Mac: in lower case, and by position on other layouts. */
export function commandKey({
  key,
  code,
  ctrlKey,
  metaKey,
  altKey,
}: KeyboardEvent): string | undefined {
  if (!(isApple() ? metaKey : ctrlKey) || altKey) return undefined;
  return (/^[ -~]+$/.test(key) ? key : code.replace('Key', '')).toLowerCase();
}

export function hasModifier({ ctrlKey, metaKey, altKey }: KeyboardEvent | MouseEvent): boolean {
  return ctrlKey || metaKey || altKey;
}

/** The arrows that lead back and forward along a line of text at an element. */
export function inlineArrows(element: Element): [back: string, forward: string] {
  return isRightToLeft(element) ? ['ArrowRight', 'ArrowLeft'] : ['ArrowLeft', 'ArrowRight'];
}
