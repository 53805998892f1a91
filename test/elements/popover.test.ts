import { expect } from '@open-wc/testing';
import { behavesLikeEveryElement } from '../harness/suites/element.js';
import { isNamedAndDescribed } from '../harness/suites/naming.js';
import { behavesLikeEveryOverlay } from '../harness/suites/overlay.js';
import { eventually, loadJson, part, updated } from '../harness/support/dom.js';
import { accessibleNodes, itWithDevtools } from '../harness/support/engine.js';
import { centerOf, click, press } from '../harness/support/input.js';
import { expectClose } from '../harness/support/numbers.js';
import {
  closing,
  expectFocus,
  expectInWindow,
  mountIds,
  opening,
  panelBox,
} from '../harness/support/overlays.js';
import { openPage, script } from '../harness/support/page.js';
import { takeWarnings } from '../harness/support/warnings.js';

const { Popover: measured } = await loadJson('/test/harness/fixtures/metrics.json');

function mountPopover(attributes = '', style = 'margin: 250px 0 0 350px') {
  return mountIds(
    `<button id="caller">Open</button><input id="after">
    <u-popover id="popover" for="caller" ${attributes}><input id="field" style="height: 40px"></u-popover>`,
    style,
  );
}

describe('<u-popover>', () => {
  isNamedAndDescribed((attributes) => `<u-popover open ${attributes}>Words</u-popover>`, {
    role: 'dialog',
    takesLabels: false,
  });
  behavesLikeEveryElement('<u-popover>Words</u-popover>', {
    isOverlay: true,
    except: ['open', 'for', 'anchor'],
  });
  behavesLikeEveryOverlay('<u-popover for="opener">Words <button>Inside</button></u-popover>');

  it('stands where the toolkit puts it, with its arrow on the caller', async () => {
    const page = await openPage({
      head: script,
      body: `<div id="caller"></div><u-popover for="caller"><div style="height: 100px"></div></u-popover>`,
    });
    Object.assign(page.frameElement, { width: 640, height: 640 });
    const [caller, popover] = page.document.body.children;
    for (const placement of measured.placements) {
      const [left, top, width, height] = placement.caller;
      caller.style.cssText = `position: fixed; left: ${left}px; top: ${top}px; width: ${width}px; height: ${height}px`;
      await opening(popover);
      const box = panelBox(popover);
      expectClose([box.x, box.y, box.width, box.height], placement.box, 0.5);
      const tip = [left + width / 2, placement.direction === 'down' ? box.bottom : box.top];
      expectClose(centerOf(part(popover, 'arrow')), tip, 1, 'arrow');
      await closing(popover);
    }
  });

  it('warns when its caller is an action, which has no box', async () => {
    const { popover } = await mountIds(
      '<u-action id="sort"></u-action><u-popover id="popover" for="sort"></u-popover>',
    );
    await updated(popover);
    expect(takeWarnings().join()).to.contain('Name a button');
  });

  it('is toggled by its caller, which says so, until the caller is given back', async () => {
    const { caller, popover, field } = await mountPopover();
    expect([caller.ariaHasPopup, caller.ariaExpanded]).to.eql(['dialog', 'false']);
    await opening(popover, () => click(caller));
    await expectFocus(field);
    await click(field);
    expect([popover.open, caller.ariaExpanded]).to.eql([true, 'true']);
    await closing(popover, () => click(caller));
    expect([popover.open, caller.ariaExpanded]).to.eql([false, 'false']);
    popover.remove();
    expect(caller.getAttributeNames()).to.eql(['id']);
  });

  it('leaves the focus on a control that is clicked outside', async () => {
    const { popover, after } = await mountPopover();
    await opening(popover);
    await closing(popover, () => click(after));
    await expectFocus(after);
  });

  it('follows a caller that is replaced or moves, and closes when there is none', async () => {
    const { caller, popover, root } = await mountPopover();
    const second = caller.cloneNode(true);
    caller.replaceWith(second);
    await updated(root);
    await opening(popover, () => click(second));
    second.style.translate = '0 90px';
    await eventually(() =>
      expect(panelBox(popover).bottom).to.be.closeTo(second.getBoundingClientRect().top - 6, 1),
    );
    await closing(popover, () => second.remove());
    expect(takeWarnings().join()).to.contain('for cannot be "caller"');
  });

  it('points at a point, or at another element, for one opening', async () => {
    const { popover, caller, after } = await mountPopover('placement="bottom"');
    const tip = () => centerOf(part(popover, 'arrow'));
    await opening(popover, () => popover.show({ x: 300, y: 100 }));
    expectClose(tip(), [300, 106], 1);
    popover.show(after);
    await eventually(() => expect(tip()[0]).to.be.closeTo(centerOf(after)[0], 1));
    await closing(popover);
    await opening(popover);
    expect(tip()[0]).to.be.closeTo(centerOf(caller)[0], 1);
    popover.anchor = { x: 400, y: 200 };
    await eventually(() => expectClose(tip(), [400, 206], 1));
    popover.anchor = { x: NaN };
    expect(takeWarnings().join()).to.contain('anchor cannot be');
  });

  it('can be toggled by an element that shows it, also from the keyboard', async () => {
    const { popover, caller } = await mountIds(
      '<button id="caller">Open</button><u-popover id="popover">Words</u-popover>',
      'margin: 300px',
    );
    caller.onclick = (event) => (popover.open ? popover.close() : popover.show(event));
    caller.focus();
    await opening(popover, () => press('Enter'));
    expect(centerOf(part(popover, 'arrow'))[0]).to.be.closeTo(centerOf(caller)[0], 1);
    await closing(popover, () => click(caller));
    expect(popover.open).to.equal(false);
  });

  it('is centred, with no arrow, when it has nothing to point at', async () => {
    const { popover } = await mountIds('<u-popover id="popover">Words</u-popover>');
    await opening(popover);
    expectClose(centerOf(part(popover, 'panel')), [innerWidth / 2, innerHeight / 2], 1);
    expect(getComputedStyle(part(popover, 'arrow')).visibility).to.equal('hidden');
  });

  for (const [dir, side] of [
    ['ltr', 1],
    ['rtl', -1],
  ]) {
    it(`stands on the trailing side in ${dir}`, async () => {
      const { popover, caller, root } = await mountPopover('placement="trailing"');
      root.dir = dir;
      caller.style.cssText = 'position: fixed; left: 380px; top: 200px; width: 40px';
      await opening(popover);
      expect(centerOf(part(popover, 'panel'))[0]).to.be.closeTo(400 + side * 186, 1);
    });
  }

  it('changes sides when its content grows', async () => {
    const { popover, caller, field } = await mountPopover('', 'margin-top: 120px');
    await opening(popover);
    expect(panelBox(popover).top).to.be.below(caller.getBoundingClientRect().top);
    field.style.height = '200px';
    await eventually(() => {
      expect(panelBox(popover).top).to.be.above(caller.getBoundingClientRect().bottom);
      expect(panelBox(popover).height).to.be.at.least(200);
    });
    expectInWindow(panelBox(popover));
  });

  it('opens from the keyboard, and gives the focus back', async () => {
    const { popover, caller, field } = await mountPopover();
    caller.focus();
    await opening(popover, () => press('Enter'));
    await expectFocus(field);
    await press('Escape');
    await expectFocus(caller);
  });

  it('lets a subclass override its layout with a getter', async () => {
    class Callout extends customElements.get('u-popover') {
      get layout() {
        return { placement: 'bottom', gap: 1, margin: 0 };
      }
    }
    customElements.define('test-callout', Callout);
    const { callout, caller } = await mountIds(
      '<button id="caller">Open</button><test-callout id="callout" for="caller"><input></test-callout>',
      'margin: 250px 0 0 350px',
    );
    await opening(callout);
    expect(panelBox(callout).top).to.be.above(caller.getBoundingClientRect().bottom);
  });

  itWithDevtools('read the accessibility tree', 'is a dialog named by its caller', async () => {
    const { popover } = await mountPopover();
    await opening(popover);
    expect((await accessibleNodes('dialog')).map(({ name }) => name)).to.eql(['Open']);
  });
});
