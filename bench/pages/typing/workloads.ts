import type { Workload } from '../../cpu.js';

const line = 'The quick brown fox jumps over the lazy dog, and then it runs home again.\n';
const keys = 'hello';

/** Typing in the middle of a text, in a box of the same size and font. */
export function typingWorkloads(tag: string): Record<'short' | 'long', Workload> {
  const area = document.createElement(tag) as HTMLTextAreaElement;
  area.style.cssText =
    'box-sizing: border-box; width: 600px; height: 400px; font: 14px/17px sans-serif';
  area.spellcheck = false;

  function typing(length: number): Workload {
    const text = line.repeat(Math.round(length / line.length));
    const middle = Math.floor(text.length / 2);
    return {
      keys,
      run: (): void => {
        // The run that warms up also builds the page.
        if (area.isConnected) return;
        document.body.append(area);
        area.value = text;
        area.setSelectionRange(middle, middle);
        area.focus();
      },
      reset: (): void => undefined,
      check: (): void => {
        if (area.value.indexOf(keys + keys) !== middle) throw new Error('The keys were not typed.');
      },
    };
  }

  return { short: typing(100_000), long: typing(1_000_000) };
}
