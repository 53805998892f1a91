import { laidOut, mount } from './dom.js';
import { devtools } from './engine.js';

export async function mountText(attributes = '', tag = 'u-text-area', content = '') {
  const control = await mount(`<${tag} aria-label="Text" ${attributes}>${content}</${tag}>`);
  await laidOut(control);
  return control;
}

export const lines = (count) =>
  Array.from({ length: count }, (_, index) => `Line ${index}`).join('\n');

const restorers = [];
afterEach(() => {
  for (const restore of restorers.splice(0)) restore();
});

/** Only Chromium's driver can grant the real clipboard, so this stands in for it in every engine. */
export function fakeClipboard({ refuses = false } = {}) {
  const clipboard = {
    text: '',
    async writeText(text) {
      if (refuses) throw new DOMException('Denied', 'NotAllowedError');
      clipboard.text = text;
    },
    async readText() {
      if (refuses) throw new DOMException('Denied', 'NotAllowedError');
      return clipboard.text;
    },
  };
  Object.defineProperty(navigator, 'clipboard', { value: clipboard, configurable: true });
  restorers.push(() => delete navigator.clipboard);
  return clipboard;
}

/** Shows each candidate of an input method in turn. */
export async function compose(...candidates) {
  for (const text of candidates) {
    const end = text.length;
    await devtools('Input.imeSetComposition', { text, selectionStart: end, selectionEnd: end });
  }
}

export function commitComposition(text) {
  return devtools('Input.insertText', { text });
}
