import { expect } from '@open-wc/testing';
import { executeServerCommand } from '@web/test-runner-commands';
import { eventually, laidOut, part, record, updated } from '../../harness/support/dom.js';
import { engine, itExceptIn } from '../../harness/support/engine.js';
import { withClockStopped } from '../../harness/support/hurry.js';
import { press } from '../../harness/support/input.js';
import { openPage, script } from '../../harness/support/page.js';
import {
  bridged,
  bridgeFor,
  foreignOrigin,
  sameOrigin,
  Site,
  siteFolder,
  thirdOrigin,
  unbridged,
} from '../../harness/support/sites.js';
import { takeWarnings } from '../../harness/support/warnings.js';
import {
  clickRow,
  failing,
  mountView,
  openShell,
  openView,
  showing,
  takeRequests,
  textOf,
  titled,
  visit,
} from '../../harness/support/webviews.js';

const loaded = (view) => eventually(() => expect(view.loading).to.equal(false));
const visited = (site, name) =>
  eventually(async () => expect(await site.visits(name), name).not.to.eql([]));

async function openUnseen(site, pages, properties = {}) {
  await site.serve(pages);
  const view = await mountView(site, { url: site.url(Object.keys(pages)[0]), ...properties });
  await loaded(view);
  await laidOut(view);
  return view;
}

describe('The iframe engine, with a page that has no bridge', () => {
  it('shows it, and says what it cannot know', async () => {
    const view = await openUnseen(unbridged, { a: '<script>fetch("ran")</script>' });
    expect(view).to.include({ verified: false, pageTitle: '', failure: null });
    expect(view.url).to.equal(unbridged.url('a'));
    expect(['find', 'confirm', 'zoom'].map((what) => view.can(what))).to.eql([false, false, true]);
    expect(await unbridged.visits('ran'), 'runs of its script').to.have.length(1);
  });

  it('marks the address in the shell, and offers no find', async () => {
    const shell = await openShell(sameOrigin, { a: '' });
    const findItem = () =>
      shell.shadowRoot.querySelector('[for=menu]').textContent.includes('Find');
    const trust = () => shell.shadowRoot.querySelector('#trust').text;
    expect([trust(), findItem()]).to.eql(['', true]);
    shell.url = unbridged.url('a');
    await eventually(() => expect(shell.currentWebView.verified).to.equal(false));
    await updated(shell);
    expect([trust(), findItem()]).to.eql(['Unverified', false]);
  });

  it('stops vouching when a link leads to one, and starts again after it', async () => {
    await unbridged.serve({ b: `<a href="${bridged.url('c')}">c</a>` });
    await bridged.serve({ c: '' });
    const view = await openView(sameOrigin, { a: `<a href="${unbridged.url('b')}">b</a>` });
    await clickRow(view, 0);
    await showing(view, '');
    expect(view).to.include({ url: unbridged.url('b'), verified: false });
    await clickRow(view, 0);
    await showing(view, 'c');
    expect(view).to.include({ url: bridged.url('c'), verified: true });
  });

  const refusals = {
    'X-Frame-Options': 'DENY',
    'Content-Security-Policy': "frame-ancestors 'none'",
  };
  for (const [header, value] of Object.entries(refusals)) {
    const refusing = { body: 'No', headers: { [header]: value } };

    it(`reports a page of its own origin that ${header} keeps out`, async () => {
      const view = await openUnseen(sameOrigin, { a: refusing });
      await failing(view, 'refused');
      expect(textOf(part(view, 'error'))).to.contain('Open in a new window');
    });

    it(`reports another site's front page that ${header} keeps out`, async () => {
      await executeServerCommand('site-pages', { '/': refusing });
      await failing(await mountView(unbridged, { url: foreignOrigin }), 'refused');
    });
  }

  for (const status of [200, 404]) {
    it(`asks for it once, and shows it with the status ${status}`, async () => {
      const view = await openUnseen(unbridged, { a: { status } });
      expect([view.failure, (await unbridged.visits('a')).length]).to.eql([null, 1]);
    });
  }

  it('asks its server for nothing else with the probe off', async () => {
    await openUnseen(unbridged, { a: '' }, { probeEnabled: false });
    expect(await unbridged.visits('favicon.ico')).to.eql([]);
  });

  itExceptIn(
    ['webkit'],
    'fill the screen',
    'is taken off the screen if that is refused',
    async () => {
      await unbridged.serve({ a: '<button onclick="requestFullscreen()"></button>' });
      const view = await mountView(unbridged, { url: unbridged.url('a') });
      await showing(view, '');
      const requests = record(view, 'u-full-screen-requested');
      view.addEventListener('u-full-screen-requested', (event) => event.preventDefault());
      await clickRow(view, 0);
      await eventually(() =>
        expect([requests.length, document.fullscreenElement]).to.eql([1, null]),
      );
    },
  );

  itExceptIn(
    ['firefox', 'webkit'],
    "tell a page's permissions",
    'may share the screen only with the setting',
    async () => {
      const view = await openView(bridged, { a: '' });
      const mayCapture = () =>
        view.runJavaScript(`document.featurePolicy.allowsFeature('display-capture')`);
      expect(await mayCapture()).to.equal(false);
      view.screenCaptureEnabled = true;
      await eventually(async () => expect(await mayCapture()).to.equal(true));
    },
  );

  it('closes its tab', async () => {
    const shell = await mountView(unbridged, {}, 'u-webview-shell');
    await unbridged.serve({ a: '' });
    const view = shell.createTab(unbridged.url('a'));
    await loaded(view);
    part(shell, 'address').focus();
    await press('Alt+w');
    await eventually(() => expect(view.isConnected).to.equal(false));
  });

  it('cannot be navigated, scripted or taken back by it', async () => {
    const view = await openUnseen(unbridged, {
      a: `<button onclick="
        const attempts = [
          () => top.document.title,
          () => (top.location = 'b'),
          () => window.open('b', '_top').name,
          () => window.open('b').name,
        ];
        const allowed = attempts.filter((attempt) => {
          try { attempt(); return true; } catch { return false; }
        });
        fetch('report?' + allowed.length)"></button>`,
    });
    await clickRow(view, 0);
    await visited(unbridged, 'report');
    expect((await unbridged.visits('report'))[0].search).to.equal('?0');
    expect(await unbridged.visits('b')).to.eql([]);
  });

  it('is held to its origins by frame-src, even through a redirect', async () => {
    const elsewhere = { status: 302, headers: { Location: `${thirdOrigin}${siteFolder}b` } };
    await unbridged.serve({ a: elsewhere, b: '' });
    const page = await openPage({
      head: script,
      body: `<u-webview url="${unbridged.url('a')}" allowed-origins="${foreignOrigin}"></u-webview>`,
      headers: {
        'Content-Security-Policy': `frame-src ${foreignOrigin}; object-src ${foreignOrigin}; connect-src ${foreignOrigin}`,
      },
    });
    const view = page.document.querySelector('u-webview');
    await failing(view, 'blocked');
    expect(await unbridged.visits('b')).to.eql([]);
  });

  it('keeps it from the usual cookies off the record, or warns that it cannot', async () => {
    const login = { headers: { 'Set-Cookie': `who=me; Path=${siteFolder}; Max-Age=20` } };
    const view = await openView(sameOrigin, { login, a: '', b: '' });
    await visit(view, sameOrigin, 'a');
    view.offTheRecord = true;
    await visit(view, sameOrigin, 'b');
    const cookie = async (name) => (await sameOrigin.visits(name))[0].headers.cookie;
    expect(await cookie('a')).to.equal('who=me');
    expect(view.can('offTheRecord')).to.equal(engine === 'chromium');
    if (view.can('offTheRecord')) expect(await cookie('b')).to.equal(undefined);
    else expect(takeWarnings().join()).to.contain('offTheRecord cannot be true');
  });
});

describe('The bridge', () => {
  /** A page that speaks for itself, as a hostile one might. `code` has the `port`. */
  const speaking = (code, claimed = 'location.href') => `<script>
    onmessage = ({ ports: [port] }) => {
      const send = (message) => port.postMessage(message);
      const title = (title) => send({ type: 'face', title, icon: '' });
      ${code};
      send({ type: 'loaded' });
    };
    parent.postMessage({ type: 'suru-webview/1 hello', url: ${claimed} }, '*');
  </script>`;

  for (const listed of [thirdOrigin, '*', '']) {
    it(`does not answer this page when it lists "${listed}"`, async () => {
      const quiet = '<script>console.warn = () => {}</script>';
      const site = new Site('', foreignOrigin, { head: quiet + bridgeFor(listed) });
      const view = await openUnseen(site, {
        a: `<script>onmessage = () => fetch('heard')</script>`,
      });
      const { port1, port2 } = new MessageChannel();
      const messages = record(port1, 'message');
      port1.start();
      const frame = part(view, 'page').querySelector('iframe');
      frame.contentWindow.postMessage('suru-webview/1 welcome', '*', [port2]);
      await visited(site, 'heard');
      expect([view.verified, view.pageTitle, messages.length]).to.eql([false, '', 0]);
    });
  }

  it('lets no code be run in a page that has not asked for that', async () => {
    const site = new Site('', foreignOrigin, { head: bridgeFor(location.origin) });
    const view = await openView(site, { a: '' });
    expect(['find', 'runJavaScript', 'edit', 'print'].filter((each) => view.can(each))).to.eql([
      'find',
    ]);
    expect(await view.runJavaScript('1').catch(String)).to.contain('data-scriptable');
  });

  it('answers any one of the origins that it lists', async () => {
    const head = bridgeFor(`${thirdOrigin} ${location.origin}/`);
    const site = new Site('', foreignOrigin, { head });
    expect((await openView(site, { a: '' })).verified).to.equal(true);
  });

  it('cannot claim an address on another origin', async () => {
    const claim = "'https://bank.example/'";
    const moves = `send({ type: 'moved', url: ${claim}, entry: 1 }); title('a')`;
    const shell = await openShell(unbridged, { a: speaking(moves, claim) });
    expect(shell.currentWebView.history.map(({ url }) => url)).to.eql([
      `${foreignOrigin}/`,
      `${foreignOrigin}/`,
    ]);
    expect(part(shell, 'address').value).to.equal(`${foreignOrigin}/`);
  });

  for (const post of [false, true]) {
    it(`cannot show another origin by only saying that it ${post ? 'posts' : 'goes'} there`, async () => {
      const url = `${thirdOrigin}${siteFolder}b`;
      const lie = `send({ type: 'navigate', id: 1, url: '${url}', replace: false, post: ${post} });
        send({ type: 'gone' })`;
      await unbridged.serve({ a: speaking(`title('a'); onclick = () => { ${lie} }`), b: '' });
      const view = await mountView(unbridged, { url: unbridged.url('a') });
      await showing(view, 'a');
      await clickRow(view, 0);
      await eventually(() => expect([view.verified, view.history.length]).to.eql([false, 2]));
      if (!post) await eventually(() => expect(view.url).to.equal(url));
      const { src } = part(view, 'page').querySelector('iframe');
      expect(new URL(view.url).origin).to.equal(new URL(src).origin);
    });
  }

  it('cannot open many tabs for one click', async () => {
    const open = "send({ type: 'open', url: location.href + '?', background: true, byUser: true })";
    const code = `title('a'); onclick = () => { for (let n = 0; n < 12; n++) ${open} }`;
    const shell = await openShell(unbridged, { a: speaking(code) });
    const requests = record(shell, 'u-request');
    // The limit is one tab in 200 ms, and a busy machine takes longer than that to open one.
    await withClockStopped(async () => {
      await clickRow(shell.currentWebView, 0);
      await eventually(() => expect(requests).to.have.length(12));
    });
    expect(shell.webViews).to.have.length(2);
  });

  it('does not undo a step back with a report that was already on its way', async () => {
    const route = "history.pushState(0, '', 'b'); history.replaceState(0, '', 'c')";
    const view = await openView(bridged, {
      a: `<button onclick="${route}"></button>
        <script>onpopstate = () => (document.title = 'back')</script>`,
    });
    const indexes = [];
    view.addEventListener('u-page-changed', () => {
      indexes.push(view.historyIndex);
      if (indexes.join() === '1') view.goBack();
    });
    await clickRow(view, 0);
    await titled(view, 'back');
    expect(indexes.lastIndexOf(1), `${indexes}`).to.equal(0);
    expect(view.history.map(({ url }) => url)).to.eql([bridged.url('a'), bridged.url('c')]);
  });

  it('is not heard from a frame inside the page', async () => {
    await unbridged.serve({
      inner: `<script>
        onmessage = () => fetch('welcomed');
        top.postMessage({ type: 'suru-webview/1 hello', url: location.href }, '*');
      </script>`,
    });
    const hellos = record(window, 'message');
    const view = await openUnseen(unbridged, { a: '<iframe src="inner"></iframe>' });
    expect(hellos).not.to.eql([]);
    expect([view.verified, await unbridged.visits('welcomed')]).to.eql([false, []]);
  });

  it('has its malformed messages ignored', async () => {
    const junk = [
      null,
      'face',
      { type: 'constructor' },
      { type: 'face', title: {}, icon: '' },
      { type: 'hover', url: 7 },
      { type: 'dialog', id: 1, kind: 'login', message: '', defaultText: '' },
      { type: 'tooltip', id: 2, text: 'x', x: 'far', y: 0 },
      { type: 'key', shortcut: 'Alt+T' },
      { type: 'open', url: 'javascript:void 0', background: false, byUser: true },
      { type: 'face', title: 'a', icon: 'javascript:void 0' },
    ];
    const code = `${JSON.stringify(junk)}.forEach(send)`;
    const shell = await openShell(unbridged, { a: speaking(code) });
    const view = shell.currentWebView;
    expect([shell.webViews.length, view.hoveredLink, view.icon]).to.eql([1, '', '']);
    expect(!!view.shadowRoot.querySelector('u-dialog, u-tooltip')).to.equal(false);
  });

  it('has a flood of messages thinned, and its last word kept', async () => {
    await unbridged.serve({ a: speaking('for (let n = 1; n <= 5000; n++) title(`${n}`)') });
    const view = await mountView(unbridged);
    const changes = record(view, 'u-page-changed');
    view.url = unbridged.url('a');
    await titled(view, '5000');
    expect(changes.length).to.be.below(1000);
  });

  it('has a flood of dialogs cut short', async () => {
    const view = await openView(
      bridged,
      {
        a: `<button onclick="for (let n = 0; n < 500; n++) alert(n); document.title = 'done'"></button>`,
      },
      { customDialogs: true },
    );
    const requests = takeRequests(view, 'alert');
    await clickRow(view, 0);
    await titled(view, 'done');
    expect(requests).to.have.length(10);
  });

  it('is turned away when a redirect takes it outside the allowed origins', async () => {
    await bridged.serve({ b: '' });
    await sameOrigin.serve({ a: { status: 302, headers: { Location: bridged.url('b') } } });
    const view = await mountView(sameOrigin, { url: `${siteFolder}a`, allowedOrigins: 'self' });
    await failing(view, 'blocked');
    expect(part(view, 'page').children).to.have.length(0);
  });
});
