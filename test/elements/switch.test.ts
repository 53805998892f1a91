import { expect } from '@open-wc/testing';
import { behavesLikeEveryToggle } from '../harness/suites/toggle.js';
import { box, eventually, loadJson, mount, part, record } from '../harness/support/dom.js';
import { itWithDevtools } from '../harness/support/engine.js';
import { mouseDown, touchDown } from '../harness/support/gestures.js';

const { Switch: measured } = await loadJson('/test/harness/fixtures/metrics.json');
const thumbBox = (toggle) => box(part(toggle, 'thumb'), toggle);
const mountSwitch = (attributes = '') =>
  mount(`<u-switch ${attributes}></u-switch>`, 'padding: 60px');

async function drag(toggle, distance, down = mouseDown) {
  const pointer = await down(part(toggle, 'thumb'));
  await pointer.moveBy(distance, 0, 3);
  await pointer.lift();
}

describe('<u-switch>', () => {
  behavesLikeEveryToggle('u-switch', { type: 'checkbox', role: 'switch' });

  it("has the toolkit's sizes", async () => {
    const toggle = await mountSwitch();
    expect(box(toggle).slice(2)).to.eql(measured.implicit);
    expect(thumbBox(toggle)).to.eql(measured.unchecked[1].box);
    toggle.checked = true;
    await eventually(() => expect(thumbBox(toggle)).to.eql(measured.checked[1].box));
  });

  it('follows a drag, and turns on once when it is let go', async () => {
    const toggle = await mountSwitch();
    const events = record(toggle, 'input', 'change');
    const pointer = await mouseDown(part(toggle, 'thumb'));
    await pointer.moveBy(15, 0);
    await eventually(() => expect(thumbBox(toggle)[0]).to.be.closeTo(15, 1));
    expect(toggle.checked).to.equal(false);
    await pointer.lift();
    await eventually(() => expect(thumbBox(toggle)[0]).to.equal(20));
    expect([toggle.checked, events.map(({ type }) => type)]).to.eql([true, ['input', 'change']]);
  });

  it('stays off when it is dragged there and back', async () => {
    const toggle = await mountSwitch();
    const events = record(toggle, 'click', 'change');
    const pointer = await mouseDown(part(toggle, 'thumb'));
    await pointer.moveBy(20, 0);
    await pointer.moveBy(-17, 0);
    await pointer.lift();
    await eventually(() => expect(thumbBox(toggle)[0]).to.equal(0));
    expect([toggle.checked, events.length]).to.eql([false, 0]);
  });

  it('is dragged the other way in right-to-left text', async () => {
    const toggle = await mountSwitch('dir="rtl"');
    await drag(toggle, 30);
    expect(toggle.checked).to.equal(false);
    await drag(toggle, -30);
    expect(toggle.checked).to.equal(true);
  });

  it('cannot be dragged while disabled', async () => {
    const toggle = await mountSwitch('disabled');
    await drag(toggle, 30);
    expect([toggle.checked, thumbBox(toggle)[0]]).to.eql([false, 0]);
  });

  itWithDevtools('touch', 'is dragged by a finger', async () => {
    const toggle = await mountSwitch('checked');
    await drag(toggle, -45, touchDown);
    await eventually(() => expect(toggle.checked).to.equal(false));
  });
});
