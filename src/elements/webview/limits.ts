/** The most characters that are taken from a page. */
export const maxLength = { name: 300, message: 4000, url: 32_768, icon: 100_000 };

export function truncate(text: string, length: number): string {
  if (text.length <= length) return text;
  return `${text.slice(0, length - 1).replace(/[\uD800-\uDBFF]$/, '')}…`;
}

/** Puts a name on one short line, without the bidi controls that could reverse the text around it. */
export function cleanName(text: string): string {
  return truncate(text, maxLength.name)
    .replace(/[\u202A-\u202E\u2066-\u2069]/g, '')
    .replace(/\s+/g, ' ')
    .trim();
}

/** Admits at most `count` calls in any `period` of milliseconds. */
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
