import { expect } from '@open-wc/testing';
import { behavesLikeEveryToggle } from '../harness/suites/toggle.js';
import { box, loadJson, mount, part } from '../harness/support/dom.js';
import { click } from '../harness/support/input.js';
import { expectClose } from '../harness/support/numbers.js';

const { CheckBox: measured } = await loadJson('/test/harness/fixtures/metrics.json');

describe('<u-checkbox>', () => {
  behavesLikeEveryToggle('u-checkbox', { type: 'checkbox', role: 'checkbox' });

  it("has the toolkit's sizes", async () => {
    expect(box(await mount('<u-checkbox></u-checkbox>')).slice(2)).to.eql(measured.implicit);
    const checkbox = await mount('<u-checkbox>Label</u-checkbox>');
    expectClose(box(part(checkbox, 'control'), checkbox), measured.unchecked[0].box, 0.5);
    expect(box(part(checkbox, 'label'), checkbox)[0]).to.equal(measured.label.box[0]);
  });

  it('is indeterminate until a click that is not cancelled', async () => {
    const checkbox = await mount('<u-checkbox indeterminate></u-checkbox>');
    const state = () => [
      checkbox.indeterminate,
      part(checkbox, 'control').indeterminate,
      checkbox.checked,
    ];
    checkbox.addEventListener('click', (event) => event.preventDefault(), { once: true });
    await click(checkbox);
    expect(state()).to.eql([true, true, false]);
    await click(checkbox);
    expect(state()).to.eql([false, false, true]);
  });

  it('looks invalid only after a check, and until it is ticked', async () => {
    const checkbox = await mount('<u-checkbox required></u-checkbox>');
    const control = part(checkbox, 'control');
    expect(control.ariaInvalid).to.equal(null);
    checkbox.checkValidity();
    expect(control.ariaInvalid).to.equal('true');
    await click(checkbox);
    expect(control.ariaInvalid).to.equal(null);
  });
});
