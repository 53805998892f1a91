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
