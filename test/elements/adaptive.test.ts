import { expect } from '@open-wc/testing';
import { behavesLikeEveryElement } from '../harness/suites/element.js';
import { box, eventually, laidOut, record, updated } from '../harness/support/dom.js';
import { devtools, itWithDevtools } from '../harness/support/engine.js';
import { click, press, type } from '../harness/support/input.js';
import { closing, expectFocus, mountIds, opening } from '../harness/support/overlays.js';
import { takeWarnings } from '../harness/support/warnings.js';

function expectShown(adaptive, id) {
  return eventually(() => {
    const shown = [...adaptive.children].filter((child) => child.checkVisibility());
    expect(shown.map((child) => child.id)).to.eql(id ? [id] : []);
    expect(adaptive.currentVariant?.id).to.equal(id);
  });
}

describe('<u-adaptive>', () => {
  behavesLikeEveryElement(
    '<u-adaptive><div when="+kiosk">Kiosk</div><div>Words</div></u-adaptive>',
  );

  it("follows the width of a main view's header, also from showing nothing", async () => {
    const { root, adaptive, content } = await mountIds(`<u-main-view>
      <u-adaptive id="adaptive" slot="header">
        <u-toolbar id="phone" when="width<50gu"></u-toolbar>
        <div id="desktop" when="width>=60gu width<700px"><u-menu-bar></u-menu-bar><u-toolbar></u-toolbar></div>
      </u-adaptive>
      <div id="content"></div>
    </u-main-view>`);
    const events = record(adaptive, 'u-variant-changed');
    for (const [width, id, top] of [
      [800, undefined, 0],
      [600, 'desktop', 80],
      [360, 'phone', 48],
      [440, undefined, 0],
    ]) {
      root.style.width = `${width}px`;
      await expectShown(adaptive, id);
      expect(box(content, root)[1]).to.equal(top);
    }
    expect(events.map(({ detail }) => detail.variant?.id)).to.eql(['desktop', 'phone', undefined]);
  });

  it('follows the grid unit, language, selectors and children, in a row', async () => {
    const { theme, adaptive, plain, narrow } =
      await mountIds(`<u-theme id="theme" lang="en" style="display: flex">
      <u-adaptive id="adaptive">
        <template></template><b id="plain">A</b><b id="kiosk" when="+kiosk">B</b>
        <b id="swedish" when="locale=sv">C</b><b id="narrow" when="narrow">D</b>
      </u-adaptive></u-theme>`);
    await expectShown(adaptive, 'plain');
    for (const [change, id] of [
      [() => (theme.gridUnit = 12), 'narrow'],
      [() => (theme.lang = 'sv-SE'), 'swedish'],
      [() => (adaptive.selectors = 'demo kiosk'), 'kiosk'],
      [() => plain.setAttribute('when', 'narrow'), 'plain'],
      [() => (plain.hidden = true), 'kiosk'],
    ]) {
      await laidOut(adaptive);
      change();
      await expectShown(adaptive, id);
    }
    theme.append(narrow);
    await updated(adaptive);
    expect(narrow.hasAttribute('slot')).to.equal(false);
  });

  itWithDevtools('emulate touch', 'follows the pointer', async () => {
    const { adaptive } = await mountIds(
      '<u-adaptive id="adaptive"><b id="touch" when="touch">A</b><b id="mouse" when="mouse">B</b></u-adaptive>',
    );
    await expectShown(adaptive, 'mouse');
    await devtools('Emulation.setTouchEmulationEnabled', { enabled: true });
    try {
      await expectShown(adaptive, 'touch');
    } finally {
      await devtools('Emulation.setTouchEmulationEnabled', { enabled: false });
    }
  });

  it("keeps a hidden variant's state, turns its shortcuts off, and hands the focus on", async () => {
    const { root, adaptive, field, scroller, action, menu, after } = await mountIds(`
      <u-adaptive id="adaptive">
        <div id="wide" when="wide">
          <input id="field"><u-action id="action" shortcut="F2"></u-action>
          <u-scroll-view id="scroller" style="height: 50px"><div style="height: 500px"></div></u-scroll-view>
        </div>
        <u-button id="menu" when="width>300">Menu</u-button>
      </u-adaptive><button id="after">After</button>`);
    const triggers = record(action, 'u-triggered');
    scroller.scrollTop = 120;
    await click(field);
    await type('kept');
    root.style.width = '400px';
    await expectFocus(menu);
    await press('F2');
    expect(triggers).to.have.length(0);
    root.style.width = '';
    await expectFocus(field);
    await press('F2');
    expect([field.value, scroller.scrollTop, triggers.length]).to.eql(['kept', 120, 1]);
    root.style.width = '200px';
    await expectShown(adaptive, undefined);
    await expectFocus(after);
  });

  it('warns once of a bad condition, which never fits', async () => {
    const { adaptive } = await mountIds(
      '<u-adaptive id="adaptive"><b when="narow">A</b><b id="plain">B</b></u-adaptive>',
    );
    await laidOut(adaptive);
    await expectShown(adaptive, 'plain');
    const warnings = takeWarnings();
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.contain('<u-adaptive>: when cannot be "narow". Use narrow, wide');
  });

  it('waits for a dialog in its variant to close', async () => {
    const { adaptive, dialog } = await mountIds(`<u-adaptive id="adaptive">
      <div id="kiosk" when="+kiosk"></div><div id="usual"><u-dialog id="dialog"></u-dialog></div>
    </u-adaptive>`);
    await opening(dialog);
    adaptive.selectors = 'kiosk';
    await laidOut(adaptive);
    expect([dialog.open, adaptive.currentVariant.id]).to.eql([true, 'usual']);
    await closing(dialog);
    await expectShown(adaptive, 'kiosk');
  });
});
