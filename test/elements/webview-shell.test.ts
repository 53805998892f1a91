import { expect } from '@open-wc/testing';
import { flatText } from '../../src/dom/flat-tree.js';
import { behavesLikeEveryElement } from '../harness/suites/element.js';
import { box, eventually, laidOut, part, record, updated } from '../harness/support/dom.js';
import { itExceptIn } from '../harness/support/engine.js';
import { mouseDown, startDrag } from '../harness/support/gestures.js';
import { click, press, type } from '../harness/support/input.js';
import { ask, mountScripted, origin, scriptedEngine } from '../harness/support/scripted-engine.js';
import { sameOrigin } from '../harness/support/sites.js';
import { takeWarnings } from '../harness/support/warnings.js';
import { choose, openMenu, openShell, textOf, whenOpen } from '../harness/support/webviews.js';

const mountShell = (...args) => mountScripted('u-webview-shell', ...args);
const tool = (shell, id) => shell.shadowRoot.getElementById(id);
const tabsOf = (shell) => [...shell.shadowRoot.querySelectorAll('u-tab')];

/** The tabs' names, with the current one in brackets. */
async function strip(shell) {
  await updated(shell);
  const { currentTab } = part(shell, 'tab-bar');
  return tabsOf(shell)
    .map((tab) => (tab === currentTab ? `[${tab.text}]` : tab.text))
    .join(' ');
}

async function enter(shell, text) {
  await type(text);
  await press('Enter');
  await updated(shell);
}

describe('<u-webview-shell>', () => {
  behavesLikeEveryElement('<u-webview-shell></u-webview-shell>', {
    focusable: true,
    tabStops: 4,
    values: { allowedOrigins: 'self', searchTemplate: 'https://find.example/?q=%s' },
    except: ['engine', 'url', 'storageKey'],
  });

  describe('tabs', () => {
    it('are made and closed by script', async () => {
      const shell = await mountShell();
      const changes = record(shell, 'u-current-changed');
      const second = shell.createTab(`${origin}/b`);
      shell.createTab(`${origin}/c`, { background: true });
      expect([await strip(shell), shell.url]).to.eql(['a [b] c', `${origin}/b`]);
      expect(shell.currentWebView === second).to.equal(true);
      shell.closeTab();
      expect(await strip(shell)).to.equal('a [c]');
      shell.closeTab(shell.webViews[0]);
      shell.closeTab();
      expect(await strip(shell)).to.equal('[New tab]');
      expect(changes.map(({ detail }) => detail.index)).to.eql([1, 1, 0]);
      shell.closeTab(second);
      expect(takeWarnings().join()).to.contain('Use one of its webViews');
    });

    it('are made, chosen and closed by the user', async () => {
      const shell = await mountShell();
      await click(tool(shell, 'newTab'));
      await type('site.example/b');
      await press('Enter');
      expect(await strip(shell)).to.equal('a [b]');
      await click(tabsOf(shell)[0]);
      expect([await strip(shell), part(shell, 'address').value]).to.eql(['[a] b', `${origin}/a`]);
      await click(part(tabsOf(shell)[0], 'close'));
      expect(await strip(shell)).to.equal('[b]');
    });

    it('follow the keys', async () => {
      const shell = await mountShell();
      shell.createTab(`${origin}/b`);
      shell.focus();
      await press('Alt+PageDown');
      expect(await strip(shell)).to.equal('[a] b');
      await press('Alt+t');
      expect(await strip(shell)).to.equal('a b [New tab]');
      await press('Alt+PageUp', 'Alt+w');
      expect(await strip(shell)).to.equal('a [New tab]');
    });

    it('are reopened in their places, unless they were empty or off the record', async () => {
      const shell = await mountShell();
      const [b, , secret, empty] = ['b', 'c', 'secret', ''].map((name) =>
        shell.createTab(name && `${origin}/${name}`),
      );
      b.zoomFactor = 2;
      secret.offTheRecord = true;
      await updated(shell);
      for (const view of [b, shell.webViews[0], secret, empty]) shell.closeTab(view);
      part(shell, 'address').focus();
      await press('Alt+Shift+T');
      expect(await strip(shell)).to.equal('[a] c');
      expect(shell.reopenClosedTab().zoomFactor).to.equal(2);
      expect(await strip(shell)).to.equal('a [b] c');
      expect([shell.canReopenClosedTab, shell.reopenClosedTab()]).to.eql([false, null]);
    });

    it('open beside their opener, and give way to it', async () => {
      const shell = await mountShell();
      shell.createTab(`${origin}/z`, { background: true });
      // Two windows at once are too many for a user, so the application lets them through.
      shell.addEventListener('u-request', ({ detail }) => detail.request.accept());
      for (const name of 'bc') {
        const details = { url: `${origin}/${name}`, background: name === 'b', userInitiated: true };
        ask(shell.engine.tabs[0], { type: 'new-window', ...details });
      }
      expect(await strip(shell)).to.equal('a b [c] z');
      shell.closeTab();
      expect(await strip(shell)).to.equal('[a] b z');
    });

    it('keep their pages when they are dragged', async () => {
      const shell = await mountShell();
      shell.createTab(`${origin}/b`);
      await laidOut(shell);
      const pointer = await mouseDown(tabsOf(shell)[0]);
      await startDrag(pointer, [1, 0]);
      await pointer.moveBy(160, 0);
      await pointer.letGo();
      await eventually(async () => expect(await strip(shell)).to.match(/^\[?b\]? \[?a/));
      expect(shell.engine.tabs.flatMap(({ calls }) => calls)).to.eql([]);
    });

    it('show titles as text, and icons', async () => {
      const shell = await mountShell();
      const icon = 'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg"/>';
      shell.engine.tabs[0].host.update({ title: '<b>bold</b>', icon });
      expect([await strip(shell), tabsOf(shell)[0].iconSource]).to.eql(['[<b>bold</b>]', icon]);
    });
  });

  describe('the address bar', () => {
    it('replaces the address on a first click, and searches', async () => {
      const shell = await mountShell({ searchTemplate: `${origin}/find?q=%s` });
      await click(part(shell, 'address'));
      await enter(shell, 'red fox');
      expect(part(shell, 'address').value).to.equal(`${origin}/find?q=red%20fox`);
    });

    const refused = { 'JavaScript:alert(1)': 'not allowed', 'two words': 'not a web address' };
    for (const [text, reason] of Object.entries(refused)) {
      it(`turns down "${text}", and keeps the text until Escape`, async () => {
        const shell = await mountShell();
        const field = part(shell, 'address');
        shell.focus();
        await press('Control+l');
        await enter(shell, text);
        expect(field.value).to.equal(text);
        expect(shell.url).to.equal(`${origin}/a`);
        expect(field.errorText).to.contain(reason);
        await press('Escape');
        expect([field.value, field.errorText]).to.eql([`${origin}/a`, '']);
      });
    }

    it('keeps the end of a long host in sight', async () => {
      const host = `https://bank.example.${'a'.repeat(60)}.${'b'.repeat(60)}.site.example/`;
      const shell = await mountShell({ url: `${host}${'path/'.repeat(40)}` });
      const field = part(shell, 'address');
      const input = part(field, 'control');
      await eventually(() => {
        const end = field.positionToRectangle(host.length).x - field.positionToRectangle(0).x;
        expect(end - input.scrollLeft).to.be.within(input.clientWidth / 2, input.clientWidth);
      });
    });

    it('leaves a margin around what it says of a connection', async () => {
      const shell = await mountShell();
      await click(tool(shell, 'trust'));
      const popover = shell.shadowRoot.querySelector('u-popover');
      await eventually(() => {
        const [x, y] = box(popover.querySelector('p'), part(popover, 'panel'));
        expect(Math.min(x, y)).to.be.at.least(15);
      });
    });

    it('is not overwritten while the user types', async () => {
      const shell = await mountShell();
      shell.focus();
      await press('Control+l');
      await type('half');
      shell.url = `${origin}/b`;
      await updated(shell);
      expect(part(shell, 'address').value).to.equal('half');
    });

    it('shows neither a user name, nor an address that a page has only asked for', async () => {
      const shell = await mountShell({ url: 'https://bank.example@site.example/a' });
      shell.engine.tabs[0].host.loadStarted('https://bank.example/');
      await updated(shell);
      expect(part(shell, 'address').value).to.equal(`${origin}/a`);
    });
  });

  describe('the controls', () => {
    it('go back and forward, reload and stop', async () => {
      const shell = await mountShell();
      const disabled = () => ['back', 'forward'].map((id) => tool(shell, id).disabled);
      expect(disabled()).to.eql([true, true]);
      shell.url = `${origin}/b`;
      await updated(shell);
      await click(tool(shell, 'back'));
      expect([await strip(shell), disabled()]).to.eql(['[a]', [true, false]]);
      await click(tool(shell, 'forward'));
      await click(tool(shell, 'reload'));
      expect([await strip(shell), shell.engine.tabs[0].calls]).to.eql(['[b]', ['reload']]);

      shell.url = `${origin}/slow`;
      await updated(shell);
      shell.engine.tabs[0].host.update({ progress: 0.4 });
      await updated(shell);
      expect(part(shell, 'progress').value).to.equal(0.4);
      await click(tool(shell, 'stopLoading'));
      expect([await strip(shell), !!part(shell, 'progress')]).to.eql(['[b]', false]);
    });

    itExceptIn(['webkit'], 'right-click', 'list the pages behind', async () => {
      const shell = await mountShell();
      for (const name of 'bc') {
        shell.url = `${origin}/${name}`;
        await updated(shell);
      }
      await click(tool(shell, 'back'), 'right');
      const list = shell.shadowRoot.querySelector('[context-for=back]');
      await whenOpen(shell, () => list);
      expect([...list.children].map(textOf)).to.eql(['b', 'a']);
      await choose(list, 'a');
      await eventually(async () => expect(await strip(shell)).to.equal('[a]'));
    });

    it('show the hovered link', async () => {
      const shell = await mountShell();
      shell.engine.tabs[0].host.linkHovered('https://bank.example@site.example/b');
      await updated(shell);
      expect(flatText(part(shell, 'status'))).to.equal(`${origin}/b`);
      shell.createTab();
      await updated(shell);
      expect(!!part(shell, 'status')).to.equal(false);
    });

    it('list downloads, which outlast their tabs and can be cancelled', async () => {
      const shell = await mountShell();
      const [{ host }] = shell.engine.tabs;
      const events = record(shell, 'u-download-changed');
      const change = (values) => host.downloadChanged(Object.assign(download, values));
      const download = {
        fileName: '<b>a</b>.iso',
        state: 'in-progress',
        receivedBytes: 1500,
        totalBytes: 3_000_000,
        cancel: () => change({ state: 'cancelled' }),
      };
      change();
      shell.closeTab();
      change({ receivedBytes: 1_500_000 });
      await updated(shell);
      const row = part(shell, 'downloads').querySelector('li');
      expect(textOf(row)).to.equal('<b>a</b>.iso 1.5 MB of 3 MB');
      expect([row.querySelector('u-progress-bar').value, events.length, shell.downloads]).to.eql([
        0.5,
        2,
        [download],
      ]);
      await expect(shell).to.be.accessible({ ignoredRules: ['color-contrast'] });

      await click(row.querySelector('u-button'));
      await updated(shell);
      expect(textOf(row)).to.equal('<b>a</b>.iso Cancelled');
      await choose(part(shell, 'downloads'), 'Clear the list');
      await updated(shell);
      expect([shell.downloads, part(shell, 'downloads'), tool(shell, 'downloads')]).to.eql([
        [],
        null,
        null,
      ]);
    });

    it("let the application refuse any tab's wish for full screen", async () => {
      const shell = await mountShell();
      shell.addEventListener('u-full-screen-requested', (event) => event.preventDefault());
      expect(shell.engine.tabs[0].host.allowsFullScreen(origin)).to.equal(false);
    });

    it('zoom one tab, and show by how much', async () => {
      const shell = await mountShell();
      shell.focus();
      await press('Control+=', 'Control+=');
      const button = shell.shadowRoot.querySelector('.zoom');
      expect([button.text, shell.engine.tabs[0].zoom]).to.eql(['125%', 1.25]);
      await click(button);
      expect([button.isConnected, shell.engine.tabs[0].zoom]).to.eql([false, 1]);
    });

    it('count matches, and step through them', async () => {
      const shell = await openShell(sameOrigin, { a: '<p>fox</p>'.repeat(12) });
      const counts = (text) =>
        eventually(() => expect(textOf(part(shell, 'find-bar'))).to.equal(text));
      await click(part(shell, 'address'));
      await press('Control+f');
      await type('fox');
      await counts('1 of 12');
      await press('Enter');
      await click(tool(shell, 'nextMatch'));
      await counts('3 of 12');
      await press('Control+f', 'Shift+Enter');
      await counts('2 of 12');
      await type('wolf');
      await counts('No matches');
      await press('Escape');
      expect(!!part(shell, 'find-bar')).to.equal(false);
    });

    it('change a setting for every tab, but off the record for one', async () => {
      const shell = await mountShell();
      shell.createTab(`${origin}/b`);
      await choose(await openMenu(shell, 'Settings'), 'JavaScript');
      await choose(await openMenu(shell, 'Settings'), 'This tab off the record');
      await updated(shell);
      const settings = shell.engine.tabs.map(({ host }) => host.settings);
      expect(settings.map((each) => [each.javascriptEnabled, each.offTheRecord])).to.eql([
        [false, false],
        [false, true],
      ]);
    });

    it('are left out where the engine could do nothing', async () => {
      const shell = await mountShell({ fullScreenSupportEnabled: false }, scriptedEngine([]));
      const buttons = [...part(shell, 'toolbar').querySelectorAll('[part=button]')];
      const menu = shell.shadowRoot.querySelector('[for=menu]');
      expect(buttons.map(({ id }) => id)).to.eql(['reload', 'menu']);
      expect([...menu.children].map((item) => item.textContent.trim())).to.eql([
        'New tab',
        'Close tab',
        'Reopen closed tab',
      ]);
    });
  });
});
