import { expect } from '@open-wc/testing';
import { setFormErrors, showValidity } from '../../../src/index.js';
import { box, eventually, laidOut, mount, part, updated } from '../support/dom.js';
import { accessibleNodes, itWithDevtools } from '../support/engine.js';
import { errorOf } from '../support/forms.js';
import { click } from '../support/input.js';

const words = 'label-text="Name" help-text="Help" error-text="Wrong"';

function withSlots(control) {
  control.insertAdjacentHTML('beforeend', '<b slot="label">Name</b><i slot="help">Help</i>');
  return laidOut(control);
}

/**
 * Checks a control's label, help and error. `markup` has a value, and `bare` has only the attributes
 * that it is given. `use` changes the value as a user would.
 */
export function isAWholeField(markup, { role, use, canBeEmpty, bare }) {
  const inForm = async (control) => {
    const form = await mount(`<form novalidate>${control}</form><input>`);
    return [form, form.querySelector('#control')];
  };

  describe('as a field', () => {
    it('puts its words around the control, which keeps its size, and is as before without them', async () => {
      const control = await mount(markup('aria-label="Name" required'));
      await laidOut(control);
      const before = [box(control), box(part(control, 'control'))];
      Object.assign(control, { labelText: 'Name', helpText: 'Help', errorText: 'Wrong' });
      await laidOut(control);
      const [label, inner, help, error, mark] = [
        'label',
        'control',
        'help',
        'error',
        'required',
      ].map((name) => part(control, name).getBoundingClientRect());
      const isBeside = 'checked' in control;
      expect(isBeside ? label.left >= inner.right : label.bottom <= inner.top).to.equal(true);
      expect([help.top >= label.bottom, error.top >= help.bottom, mark.width > 0]).to.eql([
        true,
        true,
        true,
      ]);
      expect(error.bottom).to.be.closeTo(control.getBoundingClientRect().bottom, 1);
      expect(box(part(control, 'control'))).to.eql(before[1]);
      expect(part(control, 'control').ariaInvalid).to.equal('true');
      expect(control.validity.customError).to.equal(false);

      Object.assign(control, { labelText: '', helpText: '', errorText: '' });
      await laidOut(control);
      expect([box(control), part(control, 'control').ariaInvalid]).to.eql([before[0], null]);
    });

    it('takes a label and help from slots, and the focus for a click on the label', async () => {
      const control = await mount(markup(''));
      await withSlots(control);
      const [label, help] = control.querySelectorAll('[slot]');
      expect(help.getBoundingClientRect().top).to.be.at.least(label.getBoundingClientRect().bottom);
      await click(label);
      expect(control.matches(':focus-within')).to.equal(true);
    });

    itWithDevtools(
      'read the accessibility tree',
      'is named by its label alone, and described by the rest',
      async () => {
        const expectTold = (description) =>
          eventually(async () => {
            const nodes = await accessibleNodes(role);
            expect(nodes.map((node) => [node.name.trim(), node.description])).to.eql([
              ['Name', description],
            ]);
          });
        const root = await mount(
          `<div>${markup(`${words} required aria-describedby="more"`)}<p id="more">More</p></div>`,
        );
        await expectTold('More Help Wrong');
        root.remove();
        await withSlots(await mount(markup('')));
        await expectTold('Help');
      },
    );

    it("shows a server's message, with the focus, until it is edited", async () => {
      const [form, control] = await inForm(markup('id="control" name="n" label-text="Name"'));
      expect(setFormErrors(form, { n: 'Taken' })).to.eql({});
      await updated(control);
      expect([errorOf(control), control.matches(':focus-within'), form.checkValidity()]).to.eql([
        'Taken',
        true,
        true,
      ]);
      await use(control);
      await eventually(() => expect(errorOf(control)).to.equal(null));
    });

    if (canBeEmpty) {
      it("shows the browser's message until its form is reset", async () => {
        const [form, control] = await inForm(
          bare('id="control" name="n" label-text="Name" required'),
        );
        expect(showValidity(form)).to.equal(false);
        await updated(control);
        expect([errorOf(control), control.matches(':focus-within')]).to.eql([
          control.validationMessage,
          true,
        ]);
        form.reset();
        expect(errorOf(control)).to.equal(null);
      });
    }
  });
}
