import { expect } from 'chai';
import { binding, handlerPrefix } from '../../browser/messages.js';
import { eventually, sharedDesktop, startSite, testTimeout } from '../harness/support/desktop.js';

describe('A page in suru-browser', function () {
  this.timeout(testTimeout);
  const desktop = sharedDesktop();
  let window;
  before(() => ({ window } = desktop));

  const run = (code) => window.read(`view.runJavaScript(${JSON.stringify(code)})`);

  async function open(pages) {
    const site = await startSite(pages);
    await window.go(site.url('a'));
    await window.showing('a');
    return site;
  }

  it("runs the application's code among its own variables, whatever its policy", async () => {
    const headers = {
      'Content-Type': 'text/html',
      'Content-Security-Policy': "script-src 'nonce-a'",
    };
    await open({
      a: (response) =>
        response
          .writeHead(200, headers)
          .end('<title>a</title><script nonce="a">var own = 4</script>'),
    });
    expect(await run('Promise.resolve({ own, at: new Date(0) })')).to.eql({
      own: 4,
      at: '1970-01-01T00:00:00.000Z',
    });
    expect(await run('missing').catch(String)).to.contain('missing is not defined');
  });

  it('keeps two tabs of one address apart', async () => {
    const site = await open({ a: '' });
    await run('window.name = "first"');
    await window.read(`void shell.createTab('${site.url('a')}')`);
    await window.showing('a');
    expect(
      await window.read(`Promise.all(shell.webViews.map((each) => each.runJavaScript('name')))`),
    ).to.eql(['first', '']);
  });

  it('has no line to the launcher or the window', async () => {
    await open({ a: '' });
    expect(await run(`[typeof ${binding}, top === self, opener]`)).to.eql([
      'undefined',
      true,
      null,
    ]);
  });

  it('is not told that a program drives the browser', async () => {
    await open({ a: '' });
    expect(await run('navigator.webdriver')).to.equal(false);
  });

  it('can be inspected', async () => {
    await open({ a: '<p>text</p>' });
    await window.clickRow(0);
    await window.press('F12');
    const tools = await eventually(async () => {
      const found = (await window.browser.targets()).find(({ url }) => url.startsWith('devtools:'));
      expect(found.title).to.contain('localhost');
      return found;
    });
    await window.browser.send('Target.closeTarget', { targetId: tools.targetId });
  });

  it('copies after a click without a question', async () => {
    await open({
      a: `<button onclick="navigator.clipboard.writeText('copied').then(() => (document.title = 'done'))"></button>`,
    });
    await window.clickRow(0);
    await window.showing('done');
    expect(await window.read('navigator.clipboard.readText()')).to.equal('copied');
  });

  it('reads the clipboard once the user allows it', async () => {
    await open({
      a: `<button onclick="navigator.clipboard.readText().catch(String).then((text) => (document.title = text))"></button>`,
    });
    await window.read(`navigator.clipboard.writeText('held')`);
    await window.clickRow(0);
    expect(await window.dialog()).to.contain('clipboard');
    await window.answer('Allow');
    await window.showing('held');
  });

  it('makes a passkey', async () => {
    const publicKey = `{ challenge: new Uint8Array(16), rp: { name: 'Site' }, pubKeyCredParams: [{ type: 'public-key', alg: -7 }],
      user: { id: new Uint8Array(4), name: 'user', displayName: 'User' } }`;
    const site = await open({
      a: `<button onclick="navigator.credentials.create({ publicKey: ${publicKey} }).then(({ type }) => (document.title = type))"></button>`,
    });
    const { browser } = window;
    const { targetId } = (await browser.targets()).find(({ url }) => url === site.url('a'));
    const session = await browser.attach(targetId);
    await browser.send('WebAuthn.enable', {}, session);
    await browser.send(
      'WebAuthn.addVirtualAuthenticator',
      { options: { protocol: 'ctap2', transport: 'usb' } },
      session,
    );
    await window.clickRow(0);
    await window.showing('public-key');
  });

  it('handles links of a scheme once the user allows it, until they take that back', async () => {
    const link = '<a href="mailto:office@example.com?subject=a b">write</a>';
    const site = await open({
      a: `${link}<script>navigator.registerProtocolHandler('mailto', 'write?to=%s')</script>`,
      write: link,
    });
    expect(await window.dialog()).to.equal(`${site.origin} asks. May it open all “mailto” links?`);
    await window.answer('Allow');
    await window.clickRow(0);
    await window.showing('write');
    expect(new URL(await window.read('view.url')).searchParams.get('to')).to.equal(
      'mailto:office@example.com?subject=a%20b',
    );

    await window.click(
      `shell.shadowRoot.querySelector('u-toast').shadowRoot.querySelector('u-button')`,
    );
    await window.clickRow(0);
    await window.until(`view.shadowRoot.querySelector('u-toast').open`, true);
    expect(site.visits('write')).to.have.length(1);
  });

  it("is not offered as the handler of the web's own schemes, or for another site", async () => {
    const site = await open({ a: '' });
    const calls = [
      ['https', site.url('a?%s')],
      ['web+other', 'https://other.test/?%s'],
      ['web+own', site.url('a?%s')],
    ];
    for (const [scheme, url] of calls) {
      const message =
        handlerPrefix + JSON.stringify({ method: 'registerProtocolHandler', scheme, url });
      await run(`console.debug(${JSON.stringify(message)})`);
    }
    expect(await window.dialog()).to.contain('web+own');
  });
});
