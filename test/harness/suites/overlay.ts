import { expect } from '@open-wc/testing';
import { eventually, laidOut, mount, part, record, updated } from '../support/dom.js';
import { devtools, engine, itExceptIn, itWithDevtools, withMedia } from '../support/engine.js';
import { hover, wheel } from '../support/gestures.js';
import { centerOf, click, press } from '../support/input.js';
import { expectClose } from '../support/numbers.js';
import {
  closing,
  expectFocus,
  expectInWindow,
  mountIds,
  opening,
  panelBox,
  requestClose,
} from '../support/overlays.js';
import { loadScript, openPage, script } from '../support/page.js';

const events = ['u-opened', 'u-closing', 'u-closed'];
const corner = () => [innerWidth - 30, innerHeight - 10];

/**
 * Checks what every overlay must do. In `markup` the overlay is outermost, and may refer to the
 * button `#opener`. `tall` is content that cannot fit in the window. `growsIn` is a dimension in
 * which the panel has room to double.
 */
export function behavesLikeEveryOverlay(
  markup,
  {
    takesFocus = true,
    dismissible = true,
    growsIn = 'height',
    tall = '<div style="height: 3000px">Tall</div>',
  } = {},
) {
  const [, tag] = /<([\w-]+)/.exec(markup);
  const isAnchored = markup.includes('"opener"');
  const opener = '<u-button id="opener">Open</u-button>';

  async function setUp(page = (overlay) => opener + overlay) {
    const parts = await mountIds(page(markup), 'margin: 200px 0 0 300px');
    await hover(corner());
    await click(corner());
    parts.opener.focus({ focusVisible: false });
    return { ...parts, overlay: parts.root.querySelector(tag) };
  }

  function expectOnTop(overlay) {
    const hit = document.elementFromPoint(...centerOf(part(overlay, 'panel')));
    expect(overlay.contains(hit), `${hit?.localName} is on top`).to.equal(true);
  }

  function expectPageUsable(button) {
    expect(document.elementFromPoint(...centerOf(button)) === button).to.equal(true);
  }

  describe('like every overlay', () => {
    it('builds nothing, and takes no room, until it is first opened', async () => {
      const { overlay, opener: button, root } = await setUp();
      expect(overlay.shadowRoot.querySelectorAll('[part], slot')).to.have.length(0);
      const height = root.offsetHeight;
      overlay.remove();
      expect(root.offsetHeight).to.equal(height);
      button.after(overlay);
    });

    it('reflects open, and fires each event once without bubbling', async () => {
      const { overlay, root } = await setUp();
      const [fired, bubbled] = [record(overlay, ...events), record(root, ...events)];
      await opening(overlay);
      expect(overlay.hasAttribute('open')).to.equal(true);
      await closing(overlay);
      expect(overlay.hasAttribute('open')).to.equal(false);
      expect(part(overlay, 'panel').checkVisibility()).to.equal(false);
      await opening(overlay, () => overlay.setAttribute('open', ''));
      await closing(overlay, () => (overlay.open = false));
      expect(fired.map(({ type }) => type)).to.eql([...events, 'u-opened', 'u-closed']);
      expect(bubbled).to.eql([]);
    });

    it('pairs its events when it changes its mind in a transition', async () => {
      const { overlay } = await setUp();
      const fired = record(overlay, 'u-opened', 'u-closed');
      for (const step of ['show', 'close', 'show', 'close', 'show']) overlay[step]();
      await eventually(() => expect(fired).to.have.length(5));
      expect(fired.map(({ type }) => type.at(2)).join('')).to.equal('ococo');
      expectOnTop(overlay);
    });

    it('stays open when u-closing is cancelled', async () => {
      const { overlay } = await setUp();
      overlay.addEventListener('u-closing', (event) => event.preventDefault());
      await opening(overlay);
      overlay.close();
      await press('Escape', 'Escape', 'Escape');
      await click(corner());
      await laidOut(overlay);
      expect(overlay.open).to.equal(true);
      expectOnTop(overlay);
    });

    if (dismissible) {
      const ways = { escape: () => press('Escape'), outside: () => click(corner()) };
      for (const [reason, dismiss] of Object.entries(ways)) {
        it(`closes for ${reason}, and ${takesFocus ? 'returns' : 'leaves'} the focus`, async () => {
          const { overlay, opener: button } = await setUp();
          const closings = record(overlay, 'u-closing');
          await opening(overlay);
          expect(document.activeElement === button).to.equal(!takesFocus);
          await closing(overlay, dismiss);
          expect(closings.map(({ detail }) => detail.reason)).to.eql([reason]);
          if (takesFocus || reason === 'escape') await expectFocus(button);
        });
      }
    }

    it('is not clipped or covered by what is around it', async () => {
      const trap =
        'overflow: hidden; transform: scale(1); contain: paint; height: 30px; width: 60px';
      const cover = '<div style="position: fixed; inset: 0; z-index: 99999"></div>';
      const { overlay } = await setUp((it) => `<div style="${trap}">${opener}${it}</div>${cover}`);
      await opening(overlay);
      expectOnTop(overlay);
      expectInWindow(panelBox(overlay));
    });

    it('stays in the window, and scrolls, when it is too tall', async () => {
      const { overlay } = await setUp();
      overlay.insertAdjacentHTML('beforeend', tall);
      await opening(overlay);
      expectInWindow(panelBox(overlay));
      const scroller = overlay.shadowRoot.querySelector('u-scroll-view');
      await wheel(scroller, { deltaY: 200 });
      await eventually(() => expect(scroller.contentY).to.be.above(50));
    });

    it('is twice the size, and as near any opener, at 200% zoom', async () => {
      const { overlay, root, opener: button } = await setUp();
      root.style.margin = '0';
      root.parentElement.style.cssText = 'padding: 140px 0 0 160px';
      const measure = async () => {
        await opening(overlay);
        const [panel, { left, height }] = [panelBox(overlay), button.getBoundingClientRect()];
        expectInWindow(panel);
        await closing(overlay);
        // In heights of the button, as WebKit gives the boxes of a zoomed element in its own pixels.
        const inButtons = (length) => (length / height) * 32;
        return { size: inButtons(panel[growsIn]), gap: inButtons(Math.abs(panel.left - left)) };
      };
      const before = await measure();
      root.parentElement.style.zoom = 2;
      const after = await measure();
      expect(after.size, growsIn).to.be.closeTo(before.size, 8);
      if (isAnchored) expect(after.gap, 'from its opener').to.be.closeTo(before.gap, 8);
    });

    it('mirrors its place in right-to-left text', async () => {
      const { overlay, root } = await setUp();
      root.parentElement.style.cssText = 'padding: 200px 250px 0';
      await opening(overlay);
      const { left, right } = panelBox(overlay);
      await closing(overlay);
      root.dir = 'rtl';
      await opening(overlay);
      const mirrored = panelBox(overlay);
      expectClose([innerWidth - mirrored.right, innerWidth - mirrored.left], [left, right], 1);
    });

    itWithDevtools('pinch', 'stays in the visual viewport', async () => {
      const { overlay } = await setUp();
      await opening(overlay);
      try {
        await devtools('Emulation.setPageScaleFactor', { pageScaleFactor: 3 });
        await eventually(() => {
          expect(visualViewport.scale).to.equal(3);
          expectInWindow(panelBox(overlay));
        });
      } finally {
        await devtools('Emulation.setPageScaleFactor', { pageScaleFactor: 1 });
      }
    });

    it("takes its opener's theme, and follows it", async () => {
      const { overlay, theme } = await setUp(
        (it) => `<u-theme id="theme" name="suru-dark" grid-unit="10">${opener}</u-theme>${it}`,
      );
      const nested = '<u-theme contrast="more">.</u-theme>';
      overlay.insertAdjacentHTML('beforeend', nested);
      const tokens = (element) =>
        ['--u-overlay', '--u-selected-base', '--u-gu', 'color-scheme'].map((name) =>
          getComputedStyle(element)
            .getPropertyValue(name)
            .replaceAll(/\/\*\*\/|\s/g, ''),
        );
      await opening(overlay);
      expect(tokens(part(overlay, 'panel'))).to.eql(tokens(theme));
      expect(tokens(overlay.lastElementChild)).to.eql(tokens(theme));
      Object.assign(theme, { name: 'ambiance', gridUnit: 9 });
      await eventually(() => expect(tokens(part(overlay, 'panel'))).to.eql(tokens(theme)));
    });

    it('closes when it is removed, and leaves the page usable', async () => {
      const { overlay, opener: button } = await setUp();
      await opening(overlay);
      await closing(overlay, () => overlay.remove());
      expect(overlay.open).to.equal(false);
      await expectFocus(button);
      expectPageUsable(button);
    });

    it('closes when what it lies in is hidden', async () => {
      const {
        overlay,
        opener: button,
        box,
      } = await setUp((it) => `${opener}<div id="box">${it}</div>`);
      await opening(overlay);
      await closing(overlay, () => (box.hidden = true));
      expectPageUsable(button);
    });

    it('waits to open until what it lies in is shown', async () => {
      const {
        overlay,
        opener: button,
        box,
      } = await setUp((it) => `${opener}<div id="box" hidden>${it}</div>`);
      overlay.open = true;
      await laidOut(overlay);
      button.blur();
      button.focus();
      await expectFocus(button);
      await opening(overlay, () => (box.hidden = false));
      expectOnTop(overlay);
    });

    for (const [tag, prefix] of [
      ['u-button', ''],
      ['button', '--'],
    ]) {
      const lacking =
        tag === 'button' && !('command' in HTMLButtonElement.prototype) ? [engine] : [];
      itExceptIn(lacking, 'send commands', `answers the commands of a <${tag}>`, async () => {
        const sender = (id, command) =>
          `<${tag} id="${id}" commandfor="target" command="${prefix}${command}">Go</${tag}>`;
        const { target, show, close } = await setUp(
          (it) => `${sender('show', 'show-modal')}${sender('close', 'close')}<br>${opener}
            ${it.replace(/^<[\w-]+/, '$& id="target"')}`,
        );
        await opening(target, () => click(show));
        await closing(target, () => close.click());
        target.addEventListener('command', (event) => event.preventDefault());
        await click(show);
        expect(target.open).to.equal(false);
      });
    }

    if (dismissible && takesFocus) {
      const lacking = 'CloseWatcher' in window ? [] : [engine];
      itExceptIn(
        lacking,
        'ask to close',
        'closes for a request that is no key, unless vetoed',
        async () => {
          const { overlay } = await setUp();
          await opening(overlay, () =>
            isAnchored ? click(overlay.previousElementSibling) : void overlay.show(),
          );
          overlay.addEventListener('u-closing', (event) => event.preventDefault(), { once: true });
          const requests = record(overlay, 'u-closing');
          await requestClose();
          expect([overlay.open, requests.length]).to.eql([true, 1]);
          await closing(overlay, requestClose);
        },
      );
    }

    it('stays open when it is moved', async () => {
      const { overlay, root } = await setUp();
      await opening(overlay);
      const fired = record(overlay, ...events);
      root.prepend(overlay);
      await laidOut(overlay);
      expectOnTop(overlay);
      expect([overlay.open, fired]).to.eql([true, []]);
    });

    it('opens from markup that is still being parsed, under a strict policy', async () => {
      const page = await openPage({
        head: script,
        body: markup.replace(tag, `${tag} open`) + opener,
        headers: { 'Content-Security-Policy': "script-src 'self'; style-src 'self'" },
      });
      const overlay = page.document.querySelector(tag);
      await eventually(() => {
        const hit = page.document.elementFromPoint(...centerOf(part(overlay, 'panel')));
        expect(overlay.contains(hit)).to.equal(true);
      });
      expect(page.problems).to.eql([]);
    });

    it('opens if it was told to before it was defined', async () => {
      const page = await openPage({ body: opener + markup });
      const overlay = Object.assign(page.document.querySelector(tag), { open: true });
      await opening(overlay, () => loadScript(page));
      expect([part(overlay, 'panel').checkVisibility(), page.problems]).to.eql([true, []]);
    });

    for (const name of ['ambiance', 'suru-dark']) {
      it(`passes axe while open in ${name}`, async () => {
        const { overlay, theme } = await setUp(
          (it) => `<u-theme id="theme" name="${name}" contrast="more">${opener}${it}</u-theme>`,
        );
        await opening(overlay);
        await expect(theme).to.be.accessible();
      });
    }

    itWithDevtools('emulate media', 'opens and closes at once under reduced motion', () =>
      withMedia({ 'prefers-reduced-motion': 'reduce' }, async () => {
        const { overlay } = await setUp();
        overlay.show();
        expect(overlay.shadowRoot.getAnimations()).to.eql([]);
        overlay.close();
        expect(part(overlay, 'panel').checkVisibility()).to.equal(false);
      }),
    );

    itWithDevtools('collect garbage', 'is freed when it is removed while open', async () => {
      const container = await mount(`<div>${opener}</div>`);
      const references = await (async () => {
        container.insertAdjacentHTML('beforeend', markup.repeat(5));
        await updated(container);
        const overlays = [...container.querySelectorAll(`:scope > ${tag}`)];
        for (const overlay of overlays) await opening(overlay);
        for (const overlay of overlays) overlay.remove();
        return overlays.map((overlay) => new WeakRef(overlay));
      })();
      await eventually(async () => {
        await devtools('HeapProfiler.collectGarbage');
        expect(references.filter((reference) => reference.deref()).length).to.equal(0);
      });
    });
  });
}
