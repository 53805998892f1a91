import { expect } from '@open-wc/testing';
import { eventually, mount, record } from '../harness/support/dom.js';
import { itWithDevtools } from '../harness/support/engine.js';
import { errorOf } from '../harness/support/forms.js';
import { press, type } from '../harness/support/input.js';
import { commitComposition, compose, mountText } from '../harness/support/text.js';

async function paste(control, text) {
  const source = await mount('<textarea></textarea>');
  source.value = text;
  source.focus();
  await press('Control+a', 'Control+c');
  control.focus();
  await press('Control+v');
}

for (const [tag, attributes] of [
  ['u-text-field', ''],
  ['u-text-field', 'type="email"'],
  ['u-text-area', ''],
  ['u-text-area', 'text-format="rich-text"'],
]) {
  describe(`the "only" hints of <${tag} ${attributes}>`, () => {
    const mountWith = (hints, more = '') =>
      mountText(`${attributes} input-method-hints="${hints}" ${more}`, tag);

    it('keep other characters out, with a message until the user deletes something', async () => {
      const control = await mountWith('digits-only');
      const inputs = record(control, 'input');
      control.focus();
      await type('1.2');
      expect([control.displayText, errorOf(control), inputs.length]).to.eql([
        '12',
        '“.” is not allowed here.',
        2,
      ]);
      await press('Backspace');
      expect(errorOf(control)).to.equal(null);
    });

    it('change the case where the cursor is, as an edit that can be undone', async () => {
      const control = await mountWith('uppercase-only');
      control.value = 'az';
      control.focus();
      await press('End', 'ArrowLeft', 'b', 'c');
      expect(control.displayText).to.equal('aBCz');
      await press('Control+z', 'Control+z');
      expect(control.displayText).to.equal('az');
    });

    itWithDevtools(
      'use a clipboard of its own',
      'take a pasted code whole, and no part of a decimal',
      async () => {
        const control = await mountWith('digits-only', 'maxlength="6"');
        await paste(control, '12.5');
        expect(control.displayText).to.equal('');
        await paste(control, '123 456');
        expect(control.displayText).to.equal('123456');
      },
    );

    itWithDevtools(
      'use an input method',
      "mend an input method's text once it is done",
      async () => {
        const control = await mountWith('digits-only');
        control.focus();
        for (const text of ['１２', 'あ']) {
          // An email input does not tell what is selected.
          if (control.type !== 'email') control.selectAll();
          await compose(text);
          await commitComposition(text);
        }
        await eventually(() => expect(control.displayText).to.equal('12'));
      },
    );
  });
}
