import { expect } from '@open-wc/testing';
import { behavesLikeEveryElement } from '../harness/suites/element.js';
import { asksForRemoval } from '../harness/suites/removal.js';
import { eventually, mount, part, record, updated } from '../harness/support/dom.js';
import { accessibleNodes, itWithDevtools } from '../harness/support/engine.js';
import { click, press } from '../harness/support/input.js';
import { expectFocus, mountIds } from '../harness/support/overlays.js';

describe('<u-chip>', () => {
  behavesLikeEveryElement('<u-chip icon-name="tag" selectable removable>Garden</u-chip>', {
    focusable: true,
    tabStops: 2,
    values: { iconName: 'starred' },
  });
  asksForRemoval((attributes) => `<u-chip ${attributes} removable>Garden</u-chip>`, 'remove');

  it('toggles for a click, Space and Enter, and fires nothing for a script', async () => {
    const chip = await mount('<u-chip selectable>Quick</u-chip>');
    const seen = [];
    for (const type of ['input', 'change'])
      chip.parentElement.addEventListener(type, () => seen.push(`${type} ${chip.selected}`));
    await click(chip);
    chip.focus();
    await press(' ', 'Enter');
    chip.selected = false;
    await updated(chip);
    expect(seen).to.eql([true, false, true].flatMap((on) => [`input ${on}`, `change ${on}`]));
  });

  it('goes back when its click is cancelled', async () => {
    const chip = await mount('<u-chip selectable>Quick</u-chip>');
    const changes = record(chip, 'change');
    chip.parentElement.addEventListener('click', (event) => event.preventDefault());
    await click(chip);
    expect([chip.selected, changes.length]).to.eql([false, 0]);
  });

  it('is neither selected nor clicked by its remove button', async () => {
    const chip = await mount('<u-chip selectable removable>Quick</u-chip>');
    const events = record(chip.parentElement, 'click', 'change', 'u-remove-requested');
    await click(part(chip, 'remove'));
    expect([chip.selected, ...events.map(({ type }) => type)]).to.eql([
      false,
      'u-remove-requested',
    ]);
  });

  it('is removed by Delete and Backspace, one after another', async () => {
    const { a, b, c } = await mountIds(
      ['a', 'b', 'c'].map((id) => `<u-chip id="${id}" removable>${id}</u-chip>`).join(''),
    );
    a.focus();
    await press('Delete', 'Backspace');
    expect([a.hidden, b.hidden, c.hidden]).to.eql([true, true, false]);
    await expectFocus(c);
  });

  it('does nothing while it is disabled', async () => {
    const chip = await mount('<u-chip selectable removable disabled>Quick</u-chip>');
    const events = record(chip.parentElement, 'click', 'change', 'u-remove-requested');
    await click(part(chip, 'label'));
    await click(part(chip, 'remove'));
    expect([chip.selected, events.length]).to.eql([false, 0]);
  });

  it('submits no form, and takes no focus as a plain tag', async () => {
    const { form, filter, before, after } = await mountIds(`<form id="form">
      <u-chip id="filter" selectable>Quick</u-chip><input id="before"><u-chip>Tag</u-chip><input id="after">
    </form>`);
    const submissions = record(form, 'submit');
    await click(filter);
    before.focus();
    await press('Tab');
    await expectFocus(after);
    expect(submissions).to.eql([]);
  });

  it('shows an avatar in place of its icon, and a tick in place of that', async () => {
    const chip = await mount(
      '<u-chip selectable><u-avatar slot="icon" name="Garden club"></u-avatar>Garden club</u-chip>',
    );
    const avatar = chip.firstElementChild;
    expect([avatar.offsetWidth, chip.offsetHeight]).to.eql([20, 28]);
    await click(chip);
    await eventually(() => expect(avatar.checkVisibility()).to.equal(false));
  });

  itWithDevtools('read the accessibility tree', 'names its buttons by its label', async () => {
    await mount('<u-chip selectable selected removable>Garden</u-chip>');
    const buttons = await accessibleNodes('button');
    expect(buttons.map(({ name, pressed }) => [name.trim(), pressed])).to.eql([
      ['Garden', 'true'],
      ['Remove Garden', undefined],
    ]);
  });
});
