import { aTimeout, expect, oneEvent } from '@open-wc/testing';
import { showToast } from '../../src/index.js';
import { behavesLikeEveryElement } from '../harness/suites/element.js';
import { behavesLikeEveryOverlay } from '../harness/suites/overlay.js';
import { eventually, focused, part, record } from '../harness/support/dom.js';
import { accessibleNodes, itWithDevtools } from '../harness/support/engine.js';
import { hover } from '../harness/support/gestures.js';
import { centerOf, click, doubleClick, press } from '../harness/support/input.js';
import { closing, expectFocus, mountIds, opening, panelBox } from '../harness/support/overlays.js';

describe('<u-toast>', () => {
  behavesLikeEveryElement('<u-toast text="Saved"></u-toast>', {
    isOverlay: true,
    except: ['open', 'action'],
    values: { duration: 60_000 },
  });
  behavesLikeEveryOverlay('<u-toast text="Saved" action-text="Undo" duration="0"></u-toast>', {
    takesFocus: false,
    dismissible: false,
  });

  beforeEach(() => hover([5, 5]));

  itWithDevtools('double-click', 'keeps the rest of a double click on its button', async () => {
    const { toast, covered } = await mountIds(
      `<button id="covered" style="position: fixed; inset: 0; width: 100%">Covered</button>
      <u-toast id="toast" text="Deleted" action-text="Undo" duration="0"></u-toast>`,
    );
    await opening(toast);
    const clicks = record(covered, 'click');
    const closed = oneEvent(toast, 'u-closed');
    await doubleClick(part(toast, 'action'), () => closed);
    expect(clicks.length).to.equal(0);
    await click(covered);
    expect(clicks.length).to.equal(1);
  });

  it('is queued by showToast(), which says whether its button was pressed', async () => {
    const shown = () => [...document.querySelectorAll('body > u-toast[open]')];
    const results = [
      showToast('Deleted <b>', { actionText: 'Undo', duration: 0 }),
      showToast('Sent', { variant: 'positive', duration: 50 }),
    ];
    await eventually(() => expect(shown().map(({ text }) => text)).to.eql(['Deleted <b>']));
    const [first] = shown();
    await eventually(async () => {
      await hover(part(first, 'action'));
      expect(part(first, 'action').matches(':hover')).to.equal(true);
    });
    await click(part(first, 'action'));
    await hover([5, 5]);
    expect(await Promise.all(results)).to.eql([true, false]);
    expect(document.querySelector('body > u-toast')).to.equal(null);
  });

  it('appears inside a live region that was there before, and goes by itself', async () => {
    const { toast } = await mountIds('<u-toast id="toast" duration="200"></u-toast>');
    const region = toast.shadowRoot.querySelector('[role=status]');
    const closings = record(toast, 'u-closing');
    await closing(toast, () => {
      toast.show('<b>Saved</b>');
      expect(region.textContent.trim()).to.equal('<b>Saved</b>');
    });
    expect(closings[0].detail.reason).to.equal('timeout');
  });

  it('stays under the mouse, and while it has the focus', async () => {
    const { toast } = await mountIds(
      '<u-toast id="toast" text="Saved" action-text="Undo"></u-toast>',
    );
    const expectToOutstay = async () => {
      toast.duration = 20;
      toast.show();
      // Nothing is to happen, so there is only its time to wait for.
      await aTimeout(200);
      expect(toast.open).to.equal(true);
    };
    await opening(toast);
    part(toast, 'action').focus();
    await expectToOutstay();
    await hover(part(toast, 'content'));
    focused().blur();
    await expectToOutstay();
    await closing(toast, () => hover([5, 5]));
  });

  it('has a button of its own, or for an action', async () => {
    const { toast, undo, root } = await mountIds(
      '<u-toast id="toast" text="Deleted" action-text="Undo"></u-toast><u-action id="undo" text="&Revert"></u-action>',
    );
    const triggers = record(root, 'u-triggered');
    for (const settings of [{}, { actionText: '', action: undo }]) {
      await opening(Object.assign(toast, settings));
      await closing(toast, () => click(part(toast, 'action')));
    }
    expect(triggers.map(({ target }) => target.id)).to.eql(['toast', 'undo']);
    expect(part(toast, 'action').text).to.equal('Revert');
  });

  it('can be reached and closed from the keyboard', async () => {
    const { field, toast } = await mountIds(
      '<input id="field"><u-toast id="toast" text="Offline" duration="0"></u-toast>',
    );
    field.focus();
    for (const key of ['Enter', 'Escape']) {
      await opening(toast);
      await closing(toast, () => press('Tab', key));
      await expectFocus(field);
    }
  });

  it('piles up with others, and lets clicks past', async () => {
    const { first, second, behind } = await mountIds(
      '<button id="behind">Go</button><u-toast id="first" text="One"></u-toast><u-toast id="second" text="Two"></u-toast>',
    );
    const clicks = record(behind, 'click');
    await opening(first);
    await opening(second);
    await click(behind);
    expect([panelBox(second).top - panelBox(first).bottom, clicks.length]).to.eql([8, 1]);
    await closing(second);
    expect(panelBox(first).bottom).to.equal(innerHeight - 16);
  });

  itWithDevtools('read the accessibility tree', 'is heard from behind a dialog', async () => {
    const { toast, dialog } = await mountIds(
      '<u-toast id="toast" text="Saved"></u-toast><u-dialog id="dialog" text="Text"></u-dialog>',
    );
    await opening(dialog);
    await opening(toast);
    await eventually(async () => {
      expect(await accessibleNodes('status')).to.have.length(1);
      expect((await accessibleNodes('StaticText')).map(({ name }) => name)).to.include('Saved');
    });
    await click(part(toast, 'panel'));
    expect(dialog.open).to.equal(true);
  });

  for (const tag of ['u-popover', 'u-dialog']) {
    it(`takes a press without dismissing a <${tag}>, even from a closed shadow root`, async () => {
      const { toast, overlay, host } = await mountIds(
        `<u-toast id="toast" text="Saved" duration="0"></u-toast><${tag} id="overlay">Text</${tag}><div id="host"></div>`,
      );
      const pressToast = async () => {
        await opening(toast);
        await click(centerOf(part(toast, 'content')));
        expect(overlay.open).to.equal(true);
        await closing(toast);
      };
      await opening(overlay);
      await pressToast();
      host.attachShadow({ mode: 'closed' }).append(toast);
      await pressToast();
    });
  }

  it('is listed, while it is open, for another copy of the library to measure', async () => {
    const { toast } = await mountIds('<u-toast id="toast" text="Saved"></u-toast>');
    const { notices } = globalThis[Symbol.for('suru-elements.overlays')];
    await opening(toast);
    expect([...notices]).to.eql([part(toast, 'panel')]);
    await closing(toast);
    expect([...notices]).to.eql([]);
  });

  const dialogs = {
    ours: '<u-dialog id="dialog"><input id="field"></u-dialog>',
    "the page's": '<dialog id="dialog"><input id="field"></dialog>',
  };
  for (const [whose, markup] of Object.entries(dialogs)) {
    for (const isFirst of [true, false]) {
      it(`has a button that works over ${whose} modal dialog, opened ${isFirst ? 'after' : 'before'} it`, async () => {
        const { toast, dialog, field } = await mountIds(
          `<u-toast id="toast" text="Gone" action-text="Undo" duration="0"></u-toast>${markup}`,
        );
        const triggered = record(toast, 'u-triggered');
        const reachable = () =>
          eventually(() => {
            const standIn = (dialog.shadowRoot ?? dialog).querySelector('[aria-label=Undo]');
            expect(centerOf(standIn)).to.eql(centerOf(part(toast, 'action')));
          });
        if (isFirst) await opening(toast);
        if (dialog.showModal) dialog.showModal();
        else await opening(dialog);
        if (!isFirst) await opening(toast);
        await reachable();
        await closing(toast, () => click(part(toast, 'action')));

        await opening(toast);
        await reachable();
        await closing(toast, () => press('Tab', 'Enter'));
        expect([triggered.length, dialog.open]).to.eql([2, true]);
        await expectFocus(field);
      });
    }
  }
});
