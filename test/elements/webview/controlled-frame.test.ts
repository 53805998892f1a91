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
  openView,
  showing,
  takeRequests,
  textOf,
  titled,
  visit,
} from '../../harness/support/webviews.js';

const bridge = '/dist/webview-bridge.js';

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
