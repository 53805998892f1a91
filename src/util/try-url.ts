/** `URL.parse()`, which Chrome 125 and Safari 17 lack. */
export function tryUrl(text: string, base?: string | URL): URL | undefined {
  try {
    return new URL(text, base);
  } catch {
    return undefined;
  }
}
