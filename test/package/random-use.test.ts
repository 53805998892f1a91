import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { eventually, laidOut, updated } from '../harness/support/dom.js';
import { devtools, itWithDevtools } from '../harness/support/engine.js';
import { declarations } from '../harness/support/manifest.js';
import { openPage, script } from '../harness/support/page.js';

/** It also keeps whatever address an element is given on the test's own server. */
const strictPolicy =
  "default-src 'self'; require-trusted-types-for 'script'; trusted-types lit-html dompurify";

const numbers = [0, 1, -1, 2.5, 7, 300, 1e9, -1e9, NaN, Infinity];
const texts = ['', ' ', '/none', '/<b>é\u202e🙂</b>', `/${'long '.repeat(200)}`];
const strangers = [undefined, null, true, false, 0, 3, '', '/x', [], [1, '/a', null], {}];

function valuesFor({ text }) {
  const keywords = [...text.matchAll(/'([^']+)'/g)].map(([, keyword]) => keyword);
  const fitting = [
    ...keywords,
    ...(text.includes('boolean') ? [true, false] : []),
    ...(text.includes('number') ? numbers : []),
    ...(text.includes('string') ? texts : []),
  ];
  // Most values fit, so that the element gets past its defaults.
  return fc.constantFrom(...fitting, ...fitting, ...fitting, ...strangers);
}

function stepsFor({ members }) {
  const assignments = members
    .filter(({ kind, readonly }) => kind === 'field' && !readonly)
    .map(({ name, type }) => fc.tuple(fc.constant(name), valuesFor(type)));
  const moves = fc.constantFrom('attach', 'move', 'remove', 'update', 'update').map((is) => [is]);
  return fc.array(fc.oneof(fc.oneof(...assignments), moves), { minLength: 40, maxLength: 40 });
}

describe('every element, under a strict policy with Trusted Types', () => {
  /** Plays the steps on a new element, and leaves it removed. */
  async function play(page, tag, steps) {
    const [first, second] = page.document.querySelectorAll('div');
    const element = page.document.createElement(tag);
    element.append('Text');
    const moves = {
      attach: () => first.append(element),
      move: () => second.append(element),
      remove: () => element.remove(),
      update: () => element.isConnected && updated(element),
    };
    for (const [name, ...value] of [...steps, ['attach'], ['update']]) {
      if (value.length > 0) element[name] = value[0];
      else await moves[name]();
    }
    return element;
  }

  let page;
  const references = [];
  /** An element should tell of a bad value. Anything else is an uncaught error or a violation. */
  const takeFaults = () => page.problems.splice(0).filter((text) => !/^<u-[\w-]+>: /.test(text));

  before(async () => {
    page = await openPage({
      head: script,
      body: '<div></div><div dir="rtl"></div>',
      headers: { 'Content-Security-Policy': strictPolicy },
      lasting: true,
    });
  });
  after(() => page.frameElement.remove());

  for (const declaration of declarations) {
    const tag = declaration.tagName;
    it(`<${tag}> survives random values, attaching, moving and removal`, async () => {
      const elements = [];
      for (const steps of fc.sample(stepsFor(declaration), { seed: 1, numRuns: 6 })) {
        elements.push(await play(page, tag, steps));
      }
      await laidOut(page.document.body);
      for (const element of elements) element.remove();
      references.push(...elements.map((element) => new WeakRef(element)));
      expect(takeFaults()).to.eql([]);
    });
  }

  itWithDevtools('collect garbage', 'is freed afterwards', () =>
    eventually(async () => {
      await devtools('HeapProfiler.collectGarbage');
      const kept = references.flatMap((reference) => reference.deref()?.localName ?? []);
      expect([...new Set(kept)]).to.eql([]);
      expect(takeFaults()).to.eql([]);
    }),
  );
});
