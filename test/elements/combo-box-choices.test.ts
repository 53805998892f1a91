import { expect } from '@open-wc/testing';
import {
  chipsOf,
  drawnOptions,
  expectActive,
  expectOptions,
  mountComboBox,
} from '../harness/support/combo-boxes.js';
import { eventually, focused, part, record } from '../harness/support/dom.js';
import { itWithDevtools } from '../harness/support/engine.js';
import { dataOf, leaveAndReturn, openForm, retype, textOf } from '../harness/support/forms.js';
import { click, press, type } from '../harness/support/input.js';
import { closing, opening } from '../harness/support/overlays.js';

const names = ['Apple', 'Banana', 'Cherry'];
const children = names
  .map((name) => `<u-option value="${name.toLowerCase()}">${name}</u-option>`)
  .join('');
const model = names.map((text) => ({ text, value: text.toLowerCase() }));

const supplies = {
  children: (attributes) => mountComboBox(attributes, {}, children),
  'a model': (attributes) => mountComboBox(attributes, { model }),
};

for (const [supply, mountBox] of Object.entries(supplies)) {
  describe(`<u-combo-box> with ${supply}`, () => {
    it('toggles several by clicks and keys, stays open, and submits each', async () => {
      const box = await mountBox('multiple required');
      const changes = record(box, 'change');
      expect([box.values, box.validity.valueMissing]).to.eql([[], true]);
      await opening(box, () => click(box));
      await click(drawnOptions(box)[0]);
      await press('ArrowDown', ' ', 'ArrowDown', 'Enter', 'ArrowUp', 'Enter');
      expect([chipsOf(box), box.open, changes.length]).to.eql([['Apple', 'Cherry'], true, 4]);
      expect(drawnOptions(box).map(({ ariaSelected }) => ariaSelected)).to.eql([
        'true',
        'false',
        'true',
      ]);
      await closing(box, () => press('Tab'));
      expect(dataOf(box.form)).to.equal('n=apple&n=cherry');
      box.form.reset();
      expect(chipsOf(box)).to.eql([]);
    });

    it('clears the typed text after each choice, and removes a chip only once that is gone', async () => {
      const box = await mountBox('multiple filterable');
      await type('ch');
      await expectActive(box, 'Cherry');
      await press('Enter');
      await expectOptions(box, names);
      await expectActive(box, 'Cherry');
      await type('b');
      await press('Backspace');
      expect([chipsOf(box), textOf(box)]).to.eql([['Cherry'], '']);
      await press('Backspace');
      expect(box.values).to.eql([]);
    });

    it('removes any chip by its button or by keys, without opening', async () => {
      const box = await mountBox('multiple');
      box.values = ['apple', 'banana', 'cherry'];
      await press('ArrowLeft', 'ArrowLeft');
      expect(focused().ariaLabel).to.equal('Remove Banana');
      await press('Delete');
      expect([chipsOf(box), focused()]).to.eql([['Apple', 'Cherry'], part(box, 'control')]);
      await click(part(box, 'remove'));
      expect([box.values, box.open]).to.eql([['cherry'], false]);
    });

    it('is cleared by its button, or by Delete', async () => {
      for (const clear of [(box) => click(part(box, 'clear')), () => press('Delete')]) {
        const box = await mountBox('has-clear-button value="banana"');
        const changes = record(box, 'change');
        await clear(box);
        expect([box.value, box.open, changes.length, part(box, 'clear')]).to.eql([
          '',
          false,
          1,
          null,
        ]);
      }
    });

    it("takes the user's own text, though it starts an option's, and an option for its whole text", async () => {
      const box = await mountBox('allow-custom-value');
      await retype(box, ' Ban ');
      await expectOptions(box, ['Banana']);
      await press('Enter');
      expect([dataOf(box.form), textOf(box)]).to.eql(['n=Ban', 'Ban']);
      await retype(box, 'CHERRY');
      await press('Tab');
      expect([box.value, textOf(box)]).to.eql(['cherry', 'Cherry']);
      await retype(box, 'Kiwi');
      box.blur();
      expect(box.value).to.equal('Kiwi');
      await retype(box, 'Lime');
      await press('Escape');
      expect([box.value, textOf(box)]).to.eql(['Kiwi', 'Kiwi']);
    });

    it("mixes options and the user's own among several, each once", async () => {
      const box = await mountBox('multiple allow-custom-value');
      for (const text of ['Kiwi', 'apple', 'kiwi']) {
        await type(text);
        await press('Enter');
      }
      await click(drawnOptions(box)[2]);
      await type('Fig');
      await press('Tab');
      expect([box.values, chipsOf(box)]).to.eql([
        ['Kiwi', 'apple', 'cherry', 'Fig'],
        ['Kiwi', 'Apple', 'Cherry', 'Fig'],
      ]);
    });

    it('gives up the focus to a field that is clicked while it is open', async () => {
      for (const attributes of ['', 'filterable', 'allow-custom-value']) {
        const box = await mountBox(attributes);
        await opening(box, () => click(box));
        await closing(box, () => click(box.nextElementSibling));
        expect(focused()).to.equal(box.nextElementSibling);
        box.form.remove();
      }
    });

    it('is cleared by deleting its text', async () => {
      const box = await mountBox('filterable placeholder="None" value="banana"');
      await opening(box, () => click(box));
      await press('Control+a', 'Backspace', 'Tab');
      expect(box.value).to.equal('');
    });

    it('gives a form the text that is being typed, and loses that to a reset', async () => {
      const box = await mountBox('allow-custom-value value="apple"');
      const sent = [];
      box.form.addEventListener('submit', (event) => {
        event.preventDefault();
        sent.push(dataOf(box.form));
      });
      await retype(box, 'Kiwi');
      box.form.requestSubmit();
      await retype(box, 'Lime');
      box.form.reset();
      await press('Tab');
      expect([sent, box.value]).to.eql([['n=Kiwi'], 'apple']);
    });

    it('chooses the option whose whole text is typed when the user clicks away', async () => {
      const box = await mountBox('filterable value="apple"');
      const next = box.nextElementSibling;
      box.before(next);
      const changes = record(box, 'change');
      for (const [text, value] of [
        ['cher', 'apple'],
        ['cherry', 'cherry'],
      ]) {
        await opening(box, () => retype(box, text));
        await closing(box, () => click(next));
        expect(box.value).to.equal(value);
      }
      expect([textOf(box), changes.length]).to.eql(['Cherry', 1]);
    });

    it('keeps a choice that is typed again, and the text when a chip is removed', async () => {
      const box = await mountBox('multiple filterable value="apple"');
      await type('app');
      await expectActive(box, 'Apple');
      await press('Enter');
      expect([box.values, textOf(box)]).to.eql([['apple'], '']);
      await type('ban');
      await click(part(box, 'remove'));
      expect([box.values, textOf(box)]).to.eql([[], 'ban']);
    });

    it('tells a screen reader what the user adds and removes, and not what a script does', async () => {
      const box = await mountBox('multiple filterable value="apple"');
      const told = () => box.shadowRoot.querySelector('.entry [aria-live]').textContent;
      await type('ban');
      await expectActive(box, 'Banana');
      await press('Enter');
      expect(told()).to.equal('Banana added');
      box.values = ['cherry'];
      expect(told()).to.equal('Banana added');
      await press('Backspace');
      expect(told()).to.equal('Cherry removed');
    });

    it('passes axe with chips and an open list', async () => {
      const box = await mountBox('multiple filterable has-clear-button value="apple"');
      await opening(box);
      await expect(box).to.be.accessible({
        ignoredRules: ['color-contrast', 'scrollable-region-focusable'],
      });
    });
  });
}

itWithDevtools('go back in a frame', '<u-combo-box> brings back custom values', async () => {
  const { page, data } = await openForm(
    '<u-combo-box name="n" multiple allow-custom-value></u-combo-box>',
  );
  page.document.forms[0].n.values = ['Kiwi', 'Fig'];
  await leaveAndReturn(page);
  await eventually(() => expect(data()).to.equal('n=Kiwi&n=Fig'));
});
