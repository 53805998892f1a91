/** The most characters that are taken from a page. */
export const longest = { name: 300, message: 4000, url: 32_768, icon: 100_000 };

export function clip(text: string, length: number): string {
  if (text.length <= length) return text;
  return `${text.slice(0, length - 1).replace(/[\uD800-\uDBFF]$/, '')}…`;
}

/** A name on one line, without the controls that could reverse the words around it. */
export function clipName(text: string): string {
  return clip(text, longest.name)
    .replace(/[\u202A-\u202E\u2066-\u2069]/g, '')
    .replace(/\s+/g, ' ')
    .trim();
}

/** Lets a number of things through in any stretch of time. */
export class RateLimit {
  readonly #count: number;
  readonly #period: number;
  readonly #times: number[] = [];

  constructor(count: number, period: number) {
    this.#count = count;
    this.#period = period;
  }

  admits(now: number = performance.now()): boolean {
    while (now - (this.#times[0] ?? now) >= this.#period) this.#times.shift();
    if (this.#times.length >= this.#count) return false;
    this.#times.push(now);
    return true;
  }
}
