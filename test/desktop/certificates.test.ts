import { expect } from 'chai';
import { eventually, sharedDesktop, startSite, testTimeout } from '../harness/support/desktop.js';

const secureSite = (pages = { a: '' }) => startSite(pages, { isSecure: true });
const redirectTo = (url) => (response) => response.writeHead(302, { Location: url }).end();
const trust = `shell.shadowRoot.getElementById('trust').text`;

describe('A certificate error in suru-browser', function () {
  this.timeout(testTimeout);
  const desktop = sharedDesktop();
  let window;
  before(() => ({ window } = desktop));

  it('holds the load until the user accepts, and then holds for that host in every tab', async () => {
    const site = await secureSite({
      a: '<script src="code"></script>',
      b: '',
      code: (response) => response.end(),
    });
    await window.go(site.url('a'));
    expect(await window.dialog())
      .to.contain(site.origin)
      .and.contain('ERR_CERT_AUTHORITY_INVALID');
    expect([site.visits('a'), await window.read('view.loading')]).to.eql([[], true]);
    await window.answer('Continue anyway');
    await window.showing('a');
    expect([site.visits('a').length, site.visits('code').length]).to.eql([1, 1]);
    expect(await window.read(`[view.history.length, ${trust}]`)).to.eql([1, 'Not trusted']);

    await window.press('Control+t');
    await window.until('shell.webViews.length', 2);
    await window.go(site.url('b'));
    await window.showing('b');

    await window.go(site.url('b').replace('localhost', '127.0.0.1'));
    expect(await window.dialog()).to.contain('https://127.0.0.1');
  });

  it('rejects by default, and asks again at the next try', async () => {
    const site = await secureSite();
    await window.go(site.url('a'));
    await window.dialog();
    await window.until(`view.shadowRoot.activeElement.text`, 'Cancel');
    await window.press('Enter');
    await window.until('[view.failure?.cause, view.loading]', ['certificate', false]);
    expect(site.visits('a')).to.eql([]);

    await window.click(`view.shadowRoot.querySelector('[part=error] u-button')`);
    await window.answer('Continue anyway');
    await window.showing('a');
    expect(
      await window.read(
        `getComputedStyle(view.shadowRoot.querySelector('controlledframe')).opacity`,
      ),
    ).to.equal('1');
  });

  it('leaves the page in place when a link is rejected, and names the host that a redirect led to', async () => {
    const secure = await secureSite();
    const site = await startSite({ a: '<a href="away">go</a>', away: redirectTo(secure.url('a')) });
    await window.go(site.url('a'));
    await window.showing('a');
    await window.clickRow(0);
    expect(await window.dialog()).to.contain(secure.origin);
    await window.answer('Cancel');
    await window.until('[view.url, view.loading, view.failure]', [site.url('a'), false, null]);
    await window.until(`view.shadowRoot.querySelector('u-toast').open`, true);
    expect([site.visits('away').length, secure.visits('a')]).to.eql([1, []]);
  });

  it('uses a redirecting link once, even as the first load of a tab', async () => {
    const secure = await secureSite();
    const site = await startSite({ once: redirectTo(secure.url('a')) });
    await window.go(site.url('once'));
    await window.answer('Continue anyway');
    await window.showing('a');
    expect(site.visits('once')).to.have.length(1);
  });

  it('asks about a link that opens a tab', async () => {
    const secure = await secureSite({ b: '' });
    const site = await startSite({ a: `<a href="${secure.url('b')}" target="_blank">go</a>` });
    await window.go(site.url('a'));
    await window.showing('a');
    await window.clickRow(0);
    await window.answer('Continue anyway');
    await window.showing('b');
  });

  it("refuses a page's images and frames without asking", async () => {
    const secure = await secureSite();
    const site = await startSite({
      a: '',
      b: `<img src="${secure.url('a')}"><iframe src="${secure.url('a')}"></iframe>`,
    });
    for (const name of ['a', 'b']) {
      await window.go(site.url(name));
      await window.showing(name);
    }
    expect(secure.visits('a')).to.eql([]);
  });

  it('withdraws the question when the view goes elsewhere', async () => {
    const [secure, site] = [await secureSite(), await startSite({ b: '' })];
    await window.go(secure.url('a'));
    await window.dialog();
    await window.read(`view.url = '${site.url('b')}'`);
    await window.showing('b');
    expect(await window.read(`[view.failure, view.shadowRoot.querySelector('u-dialog')]`)).to.eql([
      null,
      null,
    ]);
    await window.until(trust, '');
  });

  it('never calls the address secure, and shows an error page if the first load is stopped', async () => {
    await window.go((await secureSite()).url('a'));
    await window.dialog();
    await window.until(trust, 'Not trusted');
    await window.read('view.stop()');
    await window.until('view.failure?.cause', 'certificate');
  });

  it('asks nothing while errors are ignored, and never stores that setting', async () => {
    const [site, other] = [await secureSite(), await secureSite()];
    await window.chooseFromMenu('Settings', 'Ignore certificate errors');
    await window.go(site.url('a'));
    await window.showing('a');
    await window.until(trust, 'Not trusted');
    await eventually(async () => {
      const stored = await window.read(`localStorage.getItem('suru-browser')`);
      expect(stored).to.contain(site.origin).and.not.contain('ignore');
    });

    await window.chooseFromMenu('Settings', 'Ignore certificate errors');
    await window.go(other.url('a'));
    expect(await window.dialog()).to.contain(other.origin);
  });
});
