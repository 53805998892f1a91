import { expect } from '@open-wc/testing';
import { eventually, loadJson, updated } from '../../harness/support/dom.js';
import { click } from '../../harness/support/input.js';
import { mountScripted, origin } from '../../harness/support/scripted-engine.js';
import { takeWarnings } from '../../harness/support/warnings.js';
import { choose, noticeOf, openMenu, textOf } from '../../harness/support/webviews.js';

const storageKey = 'test-browser';
const versionOne = await loadJson('/test/harness/fixtures/webview-shell-v1.json');

const mountShell = (properties) => mountScripted('u-webview-shell', { storageKey, ...properties });
const stored = () => localStorage.getItem(storageKey);
const urlsOf = (tabs) => tabs.map(({ url }) => url);

/** The tabs as they are stored once some have shown their pages. */
const withTitles = (tabs, ...shown) =>
  tabs.map((tab, at) => (shown.includes(at) ? { ...tab, title: tab.url.split('/').at(-1) } : tab));
const versionOneOpened = {
  ...versionOne,
  tabs: withTitles(versionOne.tabs, versionOne.currentIndex),
};

describe("A shell's storage", () => {
  const { getItem, setItem } = Storage.prototype;
  afterEach(() => {
    Object.assign(Storage.prototype, { getItem, setItem });
    localStorage.clear();
  });

  it('opens version 1 whole, and writes it back with the title that it learnt', async () => {
    localStorage.setItem(storageKey, JSON.stringify(versionOne));
    const shell = await mountShell();
    expect(urlsOf(shell.webViews)).to.eql(urlsOf(versionOne.tabs));
    expect(shell.currentWebView).to.include({ zoomFactor: 1.5, javascriptEnabled: false });
    expect(JSON.parse(stored())).to.eql(versionOneOpened);
  });

  it('starts no page before it has the settings', async () => {
    localStorage.setItem(storageKey, JSON.stringify(versionOne));
    const seen = [];
    const createView = ({ settings }) => {
      seen.push(settings.javascriptEnabled);
      return { load() {}, destroy() {} };
    };
    await mountShell({ engine: { capabilities: ['javascriptEnabled'], createView } });
    expect(seen).to.eql([false]);
  });

  it("keeps tabs and the user's settings, but nothing off the record", async () => {
    const shell = await mountShell({ cacheEnabled: false });
    shell.createTab(`${origin}/private`).offTheRecord = true;
    shell.createTab(`${origin}/b`);
    await updated(shell);
    await choose(await openMenu(shell, 'Settings'), 'Load images');
    await updated(shell);
    shell.remove();
    const next = await mountShell();
    expect(urlsOf(next.webViews)).to.eql([`${origin}/a`, `${origin}/b`]);
    expect(next).to.include({ url: `${origin}/b`, autoLoadImages: false, cacheEnabled: true });
  });

  it('opens in place of the first page when the key comes late, or changes', async () => {
    localStorage.setItem(storageKey, JSON.stringify(versionOne));
    const otherTabs = [{ url: `${origin}/other`, zoomFactor: 1 }];
    localStorage.setItem('other', JSON.stringify({ ...versionOne, tabs: otherTabs }));
    const shell = await mountShell({ storageKey: '' });
    for (const [key, tabs] of [
      [storageKey, versionOne.tabs],
      ['other', otherTabs],
    ]) {
      shell.storageKey = key;
      await updated(shell);
      expect(urlsOf(shell.webViews)).to.eql(urlsOf(tabs));
    }
    expect(JSON.parse(stored())).to.eql(versionOneOpened);
  });

  it('keeps nothing without a key', async () => {
    await mountShell({ storageKey: '' });
    expect(localStorage).to.have.length(0);
  });

  it('loads no stored address that is not allowed, and does not lose it', async () => {
    localStorage.setItem(storageKey, JSON.stringify(versionOne));
    const shell = await mountShell({ allowedOrigins: 'self' });
    expect(shell.engine.tabs).to.eql([]);
    expect(JSON.parse(stored())).to.eql(versionOne);
    expect(takeWarnings()).to.have.length(1);
  });

  it('loads a restored tab when it is first shown', async () => {
    const tabs = Array.from({ length: 100 }, (_, n) => ({ url: `${origin}/${n}`, zoomFactor: 1 }));
    localStorage.setItem(storageKey, JSON.stringify({ ...versionOne, tabs, currentIndex: 7 }));
    const shell = await mountShell();
    const loaded = () => shell.webViews.filter(({ history }) => history.length > 0);
    expect(urlsOf(loaded())).to.eql([`${origin}/7`]);
    expect(shell.webViews.some(({ loading }) => loading)).to.equal(false);
    shell.currentWebView = shell.webViews[40];
    await eventually(() => expect(urlsOf(loaded())).to.eql([`${origin}/7`, `${origin}/40`]));
    await updated(shell);
    expect(JSON.parse(stored()).tabs).to.eql(withTitles(tabs, 7, 40));
  });

  it('names a restored tab by its last title until it has a page', async () => {
    const first = await mountShell();
    first.engine.tabs[0].host.update({ title: 'Tea' });
    await updated(first);
    first.createTab(`${origin}/b`);
    await updated(first);
    first.remove();
    const shell = await mountShell();
    const tab = shell.shadowRoot.querySelector('u-tab');
    expect([tab.text, JSON.parse(stored()).tabs[0].title]).to.eql(['Tea', 'Tea']);
    await click(tab);
    await eventually(() => expect(tab.text).to.equal('a'));
  });

  it('loses no tab of another window, and keeps none that all have closed', async () => {
    const [first, second] = [await mountShell(), await mountShell()];
    const storedNames = async () => {
      await Promise.all([first, second].map(updated));
      // Two real windows would each get this for the other's writes.
      dispatchEvent(new StorageEvent('storage', { key: storageKey }));
      return JSON.parse(stored())
        .tabs.map(({ url }) => url.at(-1))
        .sort()
        .join('');
    };
    first.createTab(`${origin}/b`);
    const extra = second.createTab(`${origin}/c`);
    expect(await storedNames()).to.equal('abc');
    first.closeTab(first.webViews[0]);
    expect(await storedNames()).to.equal('abc');
    second.closeTab(extra);
    expect(await storedNames()).to.equal('ab');
  });

  it('keeps neither an address that is on its way nor a tab that a page opened for one', async () => {
    const shell = await mountShell();
    shell.currentWebView.openWindow(`${origin}/download-slow`, true);
    shell.url = `${origin}/slow`;
    await updated(shell);
    expect(urlsOf(JSON.parse(stored()).tabs)).to.eql([`${origin}/a`]);
  });

  it('keeps a restored tab whose server gives no page', async () => {
    const tabs = [{ url: `${origin}/slow`, zoomFactor: 1 }];
    localStorage.setItem(storageKey, JSON.stringify({ ...versionOne, tabs, currentIndex: 0 }));
    const shell = await mountShell();
    shell.engine.tabs[0].host.loadFailed({ url: tabs[0].url, cause: 'no-page' });
    await updated(shell);
    expect(JSON.parse(stored()).tabs).to.eql(tabs);
  });

  it('keeps the tabs that it did not open while it was off the record', async () => {
    localStorage.setItem(storageKey, JSON.stringify(versionOne));
    const shell = await mountShell({ offTheRecord: true });
    shell.offTheRecord = false;
    await updated(shell);
    expect(urlsOf(JSON.parse(stored()).tabs)).to.eql([`${origin}/a`, ...urlsOf(versionOne.tabs)]);
  });

  const unreadable = {
    '{"version":1,"set': 'cannot be read',
    null: 'it has no version',
    [JSON.stringify({ ...versionOne, version: 2 })]: 'its version is 2',
    [JSON.stringify({ ...versionOne, tabs: [7] })]: 'its tabs are malformed',
  };
  for (const [json, reason] of Object.entries(unreadable)) {
    it(`is left alone when ${reason.replace(/^can/, 'it can')}`, async () => {
      localStorage.setItem(storageKey, json);
      const shell = await mountShell();
      shell.createTab(`${origin}/b`);
      await updated(shell);
      expect([shell.webViews.length, shell.javascriptEnabled, stored()]).to.eql([2, true, json]);
      expect(takeWarnings().join()).to.contain(storageKey).and.to.contain(reason);
    });
  }

  it('replaces what it cannot read once the user says so', async () => {
    localStorage.setItem(storageKey, 'junk');
    const notice = await noticeOf(await mountShell());
    expect(textOf(notice)).to.contain('cannot be read');
    await click(notice.shadowRoot.querySelector('u-button, button'));
    expect(urlsOf(JSON.parse(stored()).tabs)).to.eql([`${origin}/a`]);
    expect(takeWarnings()).to.have.length(1);
  });

  it('leaves what a later release has written meanwhile', async () => {
    const shell = await mountShell();
    localStorage.setItem(storageKey, '{"version":2}');
    shell.createTab();
    await updated(shell);
    expect([stored(), takeWarnings().length]).to.eql(['{"version":2}', 1]);
  });

  for (const method of ['getItem', 'setItem']) {
    it(`says once that ${method}() fails, and carries on`, async () => {
      Storage.prototype[method] = () => {
        throw new Error('No room');
      };
      const shell = await mountShell();
      shell.createTab(`${origin}/b`);
      expect(textOf(await noticeOf(shell))).to.contain('cannot be saved');
      expect([shell.webViews.length, takeWarnings().length]).to.eql([2, 1]);
    });
  }
});
