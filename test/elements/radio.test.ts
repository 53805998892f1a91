import { expect } from '@open-wc/testing';
import { behavesLikeEveryToggle } from '../harness/suites/toggle.js';
import { mount, part, record } from '../harness/support/dom.js';
import { click, press } from '../harness/support/input.js';

/** Runs a scenario on three native radio buttons and on three of ours. */
function compare(title, attributes, scenario, expected) {
  it(title, async () => {
    for (const tag of ['input', 'u-radio']) {
      const radios = ['a', 'b', 'c'].map(
        (value) =>
          `<${tag} type="radio" name="n" value="${value}" ${attributes[value] ?? ''}></${tag}>`,
      );
      const form = await mount(`<form><input>${radios.join('')}<input></form>`);
      const [before, a, b, c, after] = form.children;
      const data = () => new FormData(form).getAll('n').join();
      expect(await scenario({ form, before, a, b, c, after, data }), tag).to.eql(expected);
      form.remove();
    }
  });
}

describe('<u-radio>', () => {
  // Copies with the same name would form a set, and so differ. Names are covered below.
  behavesLikeEveryToggle('u-radio', { type: 'radio', role: 'radio', except: ['name'] });

  describe('with others of its name', () => {
    compare(
      'keeps one on, through clicks, scripts and a reset',
      { a: 'checked', b: 'checked' },
      async ({ form, a, c, data }) => {
        const [changes, seen] = [record(form, 'change'), [data()]];
        for (const step of [
          () => click(c),
          () => click(c),
          () => (a.checked = true),
          () => form.reset(),
        ]) {
          await step();
          seen.push(data());
        }
        return [seen, changes.length];
      },
      [['b', 'c', 'c', 'a', 'b'], 1],
    );

    compare(
      'gives the choice back after a cancelled click',
      { a: 'checked' },
      async ({ form, c, data }) => {
        form.addEventListener('click', (event) => event.preventDefault());
        await click(c);
        return data();
      },
      'a',
    );

    compare(
      'moves by the arrows, past one that is disabled',
      { a: 'checked', b: 'disabled' },
      async ({ a, data }) => {
        const seen = [];
        a.focus();
        for (const key of ['ArrowDown', 'ArrowLeft']) {
          await press(key);
          seen.push(data(), document.activeElement.value);
        }
        return seen;
      },
      ['c', 'c', 'a', 'a'],
    );

    for (const [attributes, stop] of [
      [{}, 'a'],
      [{ b: 'checked' }, 'b'],
    ]) {
      compare(
        `is one tab stop, at ${stop}`,
        attributes,
        async ({ before, after }) => {
          before.focus();
          await press('Tab');
          const { value } = document.activeElement;
          await press('Tab');
          return [value, document.activeElement === after];
        },
        [stop, true],
      );
    }

    compare(
      'is missing while one is required and none is on',
      { a: 'required' },
      ({ form, a, c }) =>
        [
          () => undefined,
          () => (c.checked = true),
          () => c.remove(),
          () => (a.required = false),
        ].map((step) => {
          step();
          return form.checkValidity();
        }),
      [false, true, false, true],
    );

    compare(
      'leaves and joins by its name',
      { a: 'checked' },
      ({ a, c, data }) => {
        c.name = 'other';
        c.checked = true;
        const apart = a.checked;
        c.name = 'n';
        return [apart, data()];
      },
      [true, 'c'],
    );

    it('is apart from its namesakes in other forms', async () => {
      const root = await mount(
        `<div>${'<form><u-radio name="n" checked></u-radio></form>'.repeat(2)}</div>`,
      );
      expect([...root.querySelectorAll('u-radio')].map(({ checked }) => checked)).to.eql([
        true,
        true,
      ]);
    });

    it('wraps around, and says which of how many it is', async () => {
      const root = await mount(`<div>${'<u-radio name="n"></u-radio>'.repeat(3)}</div>`);
      root.firstElementChild.focus();
      await press('ArrowUp');
      const { checked, ariaPosInSet, ariaSetSize } = part(root.lastElementChild, 'control');
      expect([checked, ariaPosInSet, ariaSetSize]).to.eql([true, '3', '3']);
    });
  });
});
