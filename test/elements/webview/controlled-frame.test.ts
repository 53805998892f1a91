// Runs only in an Isolated Web App: TEST_BROWSER=isolated-app.
import { expect } from '@open-wc/testing';
import { executeServerCommand } from '@web/test-runner-commands';
import { controlledFrameEngine } from '../../../src/index.js';
import { eventually, part, record } from '../../harness/support/dom.js';
import { press, type } from '../../harness/support/input.js';
import {
  controlled as site,
  Site,
  siteFolder,
  svgImage,
  thirdOrigin,
} from '../../harness/support/sites.js';
import {
  answerDialog,
  clickRow,
  clickUncoveredRow,
  dialogOf,
  failing,
  mountView,
  nextOf,
  openShell,
  openView,
  showing,
  takeRequests,
  textOf,
  titled,
  visit,
} from '../../harness/support/webviews.js';

const bridge = '/dist/webview-bridge.js';

function secondTab(shell) {
  return eventually(() => {
    expect(shell.webViews).to.have.length(2);
    return shell.webViews[1];
  });
}

describe('The Controlled Frame engine', () => {
  it('shows a page that refuses to be framed', async () => {
    const view = await openView(site, { a: { headers: { 'X-Frame-Options': 'DENY' } } });
    expect([view.verified, view.can('find')]).to.eql([true, true]);
  });

  it('holds a page still until its dialog is answered', async () => {
    const view = await openView(site, {
      a: `<button onclick="document.title += ' asked'; document.title += ' ' + confirm()"></button>`,
    });
    await clickRow(view, 0);
    await answerDialog(view, 'OK');
    await titled(view, 'a asked true');
  });

  it('lets a window that a page opens talk to its opener, and close itself', async () => {
    const shell = await openShell(site, {
      a: `<button onclick="open('', '', 'popup').location = 'b'"></button>`,
      b: `<button onclick="opener.document.title = 'signed in'; window.close()"></button>`,
    });
    const opener = shell.currentWebView;
    await clickRow(opener, 0);
    await showing(await secondTab(shell), 'b');
    await clickUncoveredRow(shell.currentWebView, 0);
    await titled(opener, 'signed in');
    await eventually(() => expect(shell.webViews).to.have.length(1));
  });

  for (const [method, opening] of [
    ['GET', '<a href="b" target="_blank">b</a>'],
    [
      'POST',
      '<form action="b" method="post" target="_blank"><button name="n" value="1"></button></form>',
    ],
  ]) {
    it(`makes one ${method} request for a new tab`, async () => {
      const shell = await openShell(site, { a: opening, b: '' });
      await clickRow(shell.currentWebView, 0);
      await showing(await secondTab(shell), 'b');
      expect((await site.visits('b')).map((each) => each.method)).to.eql([method]);
    });
  }

  it(`makes one request for a new tab while images are off, and loads none`, async () => {
    const a = '<a href="b" target="_blank">b</a>';
    const shell = await openShell(
      site,
      { a, b: '<img src="dot">', dot: svgImage },
      { autoLoadImages: false },
    );
    await clickRow(shell.currentWebView, 0);
    await showing(await secondTab(shell), 'b');
    expect([(await site.visits('b')).length, await site.visits('dot')]).to.eql([1, []]);
  });

  it('keeps JavaScript off in a new tab', async () => {
    const pages = {
      a: '<a href="b" target="_blank">b</a>',
      b: '<script>document.title = "ran"</script>',
    };
    const shell = await openShell(site, pages, { javascriptEnabled: false });
    await clickRow(shell.currentWebView, 0);
    await showing(await secondTab(shell), 'b');
  });

  it('shows no page outside the allowed origins that a new tab was redirected to', async () => {
    const away = { status: 302, headers: { Location: `${thirdOrigin}${siteFolder}b` } };
    const pages = { a: '<a href="away" target="_blank">b</a>', away, b: '' };
    const shell = await openShell(site, pages, { allowedOrigins: site.origin });
    await clickRow(shell.currentWebView, 0);
    const tab = await secondTab(shell);
    await failing(tab, 'blocked');
    expect(part(tab, 'page').children).to.have.length(0);
  });

  it('asks for the login of a new tab', async () => {
    const other = new Site('', 'http://new-tab.test', site);
    await other.serve({ b: { login: 'ada:tab' } });
    const shell = await openShell(site, { a: `<a href="${other.url('b')}" target="_blank">b</a>` });
    const requests = takeRequests(shell, 'login');
    await clickRow(shell.currentWebView, 0);
    (await nextOf(requests)).accept('ada', 'tab');
    await showing(shell.webViews[1], 'b');
  });

  const ways = {
    'a link': [(view) => clickUncoveredRow(view, 1), 'GET'],
    'a form': [(view) => clickUncoveredRow(view, 2), 'POST'],
    'another address': [(view) => view.load(site.url('b')), 'GET'],
  };
  for (const [way, [leave, method]] of Object.entries(ways)) {
    it(`asks before ${way} leaves unsaved work, and sends nothing until then`, async () => {
      const a = `<button onclick="onbeforeunload = () => 'Unsaved'; document.title = 'edited'"></button>
        <a href="b">b</a><form action="b" method="post"><button name="n" value="1"></button></form>`;
      const view = await openView(site, { a, b: '' });
      await clickRow(view, 0);
      await titled(view, 'edited');
      await leave(view);
      await answerDialog(view, 'Stay');
      await showing(view, 'edited');
      expect([view.url, await site.visits('b')]).to.eql([site.url('a'), []]);

      await leave(view);
      await answerDialog(view, 'Leave');
      await showing(view, 'b');
      const sent = (await site.visits('b')).map((each) => [each.method, each.body]);
      expect(sent).to.eql([[method, method === 'POST' ? 'n=1' : '']]);
    });
  }

  const edits = `<button onclick="onbeforeunload = () => 'Unsaved'; top.document.title = 'edited'"></button>`;

  it("asks before the page's own step back leaves unsaved work", async () => {
    const view = await openView(site, {
      b: '',
      a: `${edits}<button onclick="history.back()"></button>`,
    });
    await visit(view, site, 'a');
    await clickRow(view, 0);
    await titled(view, 'edited');
    await clickRow(view, 1);
    await answerDialog(view, 'Stay');
    await showing(view, 'edited');
    await clickUncoveredRow(view, 1);
    await answerDialog(view, 'Leave');
    await showing(view, 'b');
    await eventually(() => expect([view.canGoBack, view.canGoForward]).to.eql([false, true]));
  });

  it('asks for an editor in a frame inside the page', async () => {
    const view = await openView(site, {
      a: '<iframe src="editor"></iframe><a href="b">b</a>',
      editor: edits,
      b: '',
    });
    await clickRow(view, 0);
    await titled(view, 'edited');
    await clickRow(view, 1);
    await answerDialog(view, 'Leave');
    await showing(view, 'b');
    expect(await site.visits('b')).to.have.length(1);
  });

  it('asks before a link that a service worker answers', async () => {
    const body = `onactivate = (event) => event.waitUntil(clients.claim());
      onfetch = (event) => event.respondWith(new Response('<title>offline</title>', { headers: { 'Content-Type': 'text/html' } }));`;
    await site.serve({
      worker: { body, headers: { 'Content-Type': 'text/javascript' } },
      app: `${edits}<a href="app-next">b</a><script>
        navigator.serviceWorker.oncontrollerchange = () => (document.title = 'ready');
        navigator.serviceWorker.register('worker', { scope: 'app' });</script>`,
    });
    const view = await mountView(site, { url: site.url('app') });
    await showing(view, 'ready');
    await clickRow(view, 0);
    await titled(view, 'edited');
    await clickRow(view, 1);
    await answerDialog(view, 'Leave');
    await showing(view, 'offline');
  });

  it('keeps the encoding of a form that it has asked about', async () => {
    const a = `${edits}<button form="f" name="n"></button><form id="f" action="b" method="post" enctype="multipart/form-data"></form>`;
    const view = await openView(site, { a, b: '' });
    await clickRow(view, 0);
    await titled(view, 'edited');
    await clickRow(view, 1);
    await answerDialog(view, 'Leave');
    await showing(view, 'b');
    expect((await site.visits('b'))[0].headers['content-type']).to.contain('multipart');
  });

  it('keeps its line to a page that changes its address during a load, or is sent to a fragment', async () => {
    const view = await openView(site, { a: '<p>word</p>', slow: { hangs: true } });
    view.url = site.url('a#part');
    await showing(view, 'a');
    await view.runJavaScript(
      `location = 'slow'; void setTimeout(() => history.replaceState(null, '', 'moved'), 100)`,
    );
    await eventually(() => expect(view.url).to.equal(site.url('moved')));
    view.stop();
    expect([view.pageTitle, (await view.findText('word')).numberOfMatches]).to.eql(['a', 1]);
  });

  it('gives the shell its shortcuts from a frame inside the page', async () => {
    const inner = new Site('', thirdOrigin, site);
    await inner.serve({ inner: '<input>' });
    const shell = await openShell(site, { a: `<iframe src="${inner.url('inner')}"></iframe>` });
    await clickRow(shell.currentWebView, 0);
    await eventually(async () => {
      await press('Alt+t');
      expect(shell.webViews.length).to.be.above(1);
    });
  });

  it('logs in', async () => {
    await site.serve({ a: { login: 'ada:s3cret' } });
    const view = await mountView(site, { url: site.url('a') });
    const dialog = await dialogOf(view);
    expect(dialog.titleText).to.equal(`${site.origin} asks`);
    expect(dialog.text).to.contain('“Staff”');
    await type('ada');
    await press('Tab');
    await type('s3cret');
    await press('Enter');
    await showing(view, 'a');
  });

  it('asks again after a wrong password, and gives up when told to', async () => {
    const other = new Site('', thirdOrigin, site);
    await other.serve({ a: { login: 'ada:other' } });
    const view = await mountView(other);
    const requests = takeRequests(view, 'login');
    view.url = other.url('a');
    (await nextOf(requests)).accept('ada', 'wrong');
    (await nextOf(requests)).reject();
    await showing(view, 'Keep out');
    expect(requests).to.eql([]);
  });

  it('logs in to a proxy', async () => {
    const far = new Site('', 'http://behind-proxy.test', site);
    await far.serve({ a: { proxyLogin: 'ada:gate' } });
    const view = await mountView(far);
    const requests = takeRequests(view, 'login');
    view.url = far.url('a');
    const request = await nextOf(requests);
    expect(request).to.include({ proxy: true, origin: new URL(thirdOrigin).host });
    request.accept('ada', 'gate');
    await showing(view, 'a');
  });

  it('asks before a page may use the camera', async () => {
    const a = `<button onclick="navigator.mediaDevices.getUserMedia({ video: true }).then(
      () => (document.title = 'granted'), ({ name }) => (document.title = name))"></button>`;
    const view = await openView(site, { a });
    await clickRow(view, 0);
    expect((await dialogOf(view)).text).to.contain('camera');
    await answerDialog(view, 'Block');
    await titled(view, 'NotAllowedError');
    await clickUncoveredRow(view, 0);
    await answerDialog(view, 'Allow');
    await titled(view, 'granted');
  });

  it('asks before a page may know the location', async () => {
    const view = await openView(site, {
      a: `<button onclick="navigator.geolocation.getCurrentPosition(
        () => {}, ({ code }) => (document.title = code))"></button>`,
    });
    const requests = takeRequests(view, 'permission');
    await clickRow(view, 0);
    const request = await nextOf(requests);
    expect(request).to.include({ permission: 'geolocation', origin: site.origin });
    request.reject();
    await titled(view, `${GeolocationPositionError.PERMISSION_DENIED}`);
  });

  it('keeps cookies by partition, and apart off the record', async () => {
    const login = { headers: { 'Set-Cookie': 'who=me' } };
    const first = await openView(site, { login, same: '', other: '', hidden: '' });
    const webEngine = controlledFrameEngine({ bridge, partition: 'other' });
    await visit(await mountView(site), site, 'same');
    await visit(await mountView({ webEngine }), site, 'other');
    first.offTheRecord = true;
    await visit(first, site, 'hidden');
    const cookie = async (name) => (await site.visits(name))[0].headers.cookie;
    expect(await Promise.all(['same', 'other', 'hidden'].map(cookie))).to.eql([
      'who=me',
      undefined,
      undefined,
    ]);
  });

  it('loads no images when told not to', async () => {
    const pages = { a: '<img src="dot">', dot: svgImage };
    const view = await openView(site, pages, { autoLoadImages: false });
    expect(await site.visits('dot')).to.eql([]);
    view.autoLoadImages = true;
    await eventually(async () => expect(await site.visits('dot')).to.have.length(1));
  });

  it('uses the cache, unless told not to', async () => {
    const cached = { headers: { 'Cache-Control': 'max-age=600' } };
    const view = await openView(site, { cached, b: '' });
    const returnAndCount = async () => {
      await visit(view, site, 'b');
      await visit(view, site, 'cached');
      return (await site.visits('cached')).length;
    };
    expect(await returnAndCount()).to.equal(1);
    view.cacheEnabled = false;
    expect(await returnAndCount()).to.equal(2);
  });

  it('stops a redirect before it leaves the allowed origins', async () => {
    const away = { status: 302, headers: { Location: `${thirdOrigin}${siteFolder}b` } };
    const view = await openView(site, { a: '', away, b: '' }, { allowedOrigins: site.origin });
    const failures = record(view, 'u-load-failed');
    view.url = site.url('away');
    await eventually(() => expect([failures.length, view.loading]).to.eql([1, false]));
    expect([failures[0].detail.cause, await site.visits('b')]).to.eql(['blocked', []]);
    expect([view.url, view.pageTitle]).to.eql([site.url('a'), 'a']);
  });

  it('tells a name that has no server from a connection that is not secure', async () => {
    const view = await mountView(site, { url: 'https://no-such-host.test/' });
    await failing(view, 'host-not-found');
    view.url = site.url('a').replace('http:', 'https:');
    await failing(view, 'certificate');
  });

  it('reloads a page that crashes, but not for ever', async () => {
    const view = await openView(site, { a: '' });
    for (const visits of [2, 3]) {
      await executeServerCommand('crash-page', site.url('a'));
      await eventually(async () => expect(await site.visits('a')).to.have.length(visits));
      await showing(view, 'a');
    }
    await executeServerCommand('crash-page', site.url('a'));
    await failing(view, 'crashed');
    expect(textOf(part(view, 'error'))).to.contain('The page keeps crashing.');
    view.reload();
    await showing(view, 'a');
  });

  it('says so when it is not given the bridge', async () => {
    const webEngine = controlledFrameEngine({ bridge: '/package.json' });
    const view = await mountView({ webEngine }, { url: site.url('a') });
    await failing(view, 'engine');
    expect(view.failure.description).to.contain('/package.json is not webview-bridge.js');
  });
});
