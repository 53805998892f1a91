import { aTimeout, expect } from '@open-wc/testing';
import { behavesLikeEveryElement } from '../harness/suites/element.js';
import { behavesLikeEveryOverlay } from '../harness/suites/overlay.js';
import { part, record, updated } from '../harness/support/dom.js';
import { accessibleNodes, itWithDevtools } from '../harness/support/engine.js';
import { hover, touchDown } from '../harness/support/gestures.js';
import { click, press, tap } from '../harness/support/input.js';
import { closing, expectFocus, mountIds, opening } from '../harness/support/overlays.js';

async function mountTooltips() {
  await hover([5, 5]);
  return mountIds(
    `<input id="before">
    <u-button id="save">Save</u-button><u-tooltip id="first" for="save" text="Keeps it" delay="50"></u-tooltip>
    <button id="send">Send</button><u-tooltip id="second" for="send" delay="60000">Posts it</u-tooltip>`,
    'margin: 100px',
  );
}

describe('<u-tooltip>', () => {
  behavesLikeEveryElement('<u-tooltip text="Words"></u-tooltip>', {
    isOverlay: true,
    except: ['open', 'for', 'anchor'],
  });
  behavesLikeEveryOverlay('<u-tooltip anchor="opener" text="Words"></u-tooltip>', {
    takesFocus: false,
  });

  it('shows under the mouse, stays for it to cross over, and goes when it leaves', async () => {
    const { save, first } = await mountTooltips();
    await opening(first, () => hover(save));
    await hover(part(first, 'panel'));
    // Nothing is to happen, so there is only the time for crossing to wait for.
    await aTimeout(300);
    expect(first.open).to.equal(true);
    await closing(first, () => hover([5, 5]));
  });

  it('waits for its delay, but not straight after another', async () => {
    const { save, send, first, second } = await mountTooltips();
    await hover(send);
    await opening(first, () => hover(save));
    expect(second.open).to.equal(false);
    await opening(second, () => hover(send));
    expect(first.open).to.equal(false);
  });

  it('shows for keyboard focus, and Escape hides it with the focus unmoved', async () => {
    const { before, send, first, second } = await mountTooltips();
    before.focus();
    await opening(first, () => press('Tab'));
    await opening(second, () => press('Tab'));
    expect(first.open).to.equal(false);
    await closing(second, () => press('Escape'));
    await expectFocus(send);
  });

  it('hides for a click, which goes through', async () => {
    const { save, first } = await mountTooltips();
    const clicks = record(save, 'click');
    await opening(first, () => hover(save));
    await closing(first, () => click(save));
    expect([clicks.length, first.open]).to.eql([1, false]);
  });

  itWithDevtools('touch', 'shows for a long press, which does not click', async () => {
    const { send, second } = await mountTooltips();
    const clicks = record(send, 'click');
    const finger = await touchDown(send);
    await opening(second, () => undefined);
    await closing(second, () => finger.lift());
    expect(clicks).to.have.length(0);
    await tap(send);
    expect([clicks.length, second.open]).to.eql([1, false]);
  });

  itWithDevtools('touch', 'leaves a slow tap alone while it is disabled', async () => {
    const { send, second } = await mountTooltips();
    const clicks = record(send, 'click');
    second.disabled = true;
    const finger = await touchDown(send);
    await aTimeout(550);
    await finger.lift();
    expect([clicks.length, second.open]).to.eql([1, false]);
  });

  itWithDevtools('read the accessibility tree', 'describes its element while closed', async () => {
    const { root, second, send } = await mountTooltips();
    second.textContent = 'Mails it';
    await updated(root);
    const buttons = await accessibleNodes('button');
    expect(buttons.map(({ description }) => description)).to.have.members(['Keeps it', 'Mails it']);
    second.remove();
    expect(send.ariaDescription).to.equal(null);
  });
});
