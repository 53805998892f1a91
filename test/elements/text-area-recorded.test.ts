import { expect } from '@open-wc/testing';
import { loadJson } from '../harness/support/dom.js';
import { press } from '../harness/support/input.js';
import { fakeClipboard, mountText } from '../harness/support/text.js';

const { cases } = await loadJson('/test/harness/fixtures/text-area.json');

/** The toolkit's fields that are sizes or numbered keywords here. */
const readers = {
  height: (area) => area.offsetHeight,
  lines: (area) => Math.round((area.offsetHeight - 16) / 17),
  implicitWidth: (area) => area.offsetWidth,
  textFormat: (area) => ['plain-text', 'rich-text', 'auto-text'].indexOf(area.textFormat),
  wrapMode: (area) => (area.wrapMode === 'wrap' ? 4 : area.wrapMode),
};

/**
 * After undoing a paste at the very start, Qt leaves the cursor at the end of the paragraph. Every
 * other recording leaves it where the edit was, and so do we.
 */
const corrections = { 'clipboard-2 4': { cursorPosition: 0, selectionStart: 0, selectionEnd: 0 } };

async function perform(area, [method, ...args]) {
  if (method === 'key') {
    area.focus();
    return press(args[0]);
  }
  if (method === 'set') area[args[0]] = args[1];
  const result = method === 'set' ? undefined : await area[method](...args);
  await area.updateComplete;
  return result;
}

function expectState(area, expected, ret, skipped, step) {
  for (const [name, value] of Object.entries(expected)) {
    // The web has no height apart from the one that is laid out.
    if (skipped.includes(name) || name === 'implicitHeight') continue;
    const actual = name === 'ret' ? ret : readers[name] ? readers[name](area) : area[name];
    if (name === 'height') expect(actual, `${name} ${step}`).to.be.closeTo(value, 1);
    else expect(actual, `${name} ${step}`).to.equal(value);
  }
}

describe('<u-text-area> beside the toolkit', () => {
  for (const { id, props, text, steps, initial, out, quirk, quirkFields = [] } of cases) {
    if (quirk && quirkFields.length === 0) continue;
    it(id, async () => {
      fakeClipboard();
      const area = Object.assign(await mountText(), props, { text });
      await area.updateComplete;
      expectState(area, initial, undefined, quirkFields, 'at first');
      for (const [index, step] of steps.entries()) {
        const ret = await perform(area, step);
        const expected = { ...out[index], ...corrections[`${id} ${index}`] };
        expectState(area, expected, ret, quirkFields, `after ${JSON.stringify(step)}`);
      }
    });
  }
});
