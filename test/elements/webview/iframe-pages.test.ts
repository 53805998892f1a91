// A page in an iframe behaves as it would in a browser's tab.
import { expect } from '@open-wc/testing';
import { executeServerCommand } from '@web/test-runner-commands';
import { eventually, part, record } from '../../harness/support/dom.js';
import {
  engine,
  itExceptIn,
  itIfBrowserHas,
  itWithDevtools,
} from '../../harness/support/engine.js';
import { mouseDown } from '../../harness/support/gestures.js';
import { click, type } from '../../harness/support/input.js';
import { bridged, conformance, sameOrigin, unbridged } from '../../harness/support/sites.js';
import { takeWarnings } from '../../harness/support/warnings.js';
import {
  answerDialog,
  clickRow,
  failing,
  hoverRow,
  mountView,
  noticeOf,
  openShell,
  openView,
  showing,
  takeRequests,
  textOf,
  titled,
  visit,
  whenOpen,
} from '../../harness/support/webviews.js';

const hasResponseStatus =
  engine !== 'webkit' && 'responseStatus' in PerformanceResourceTiming.prototype;

const answerNext = (answer) => executeServerCommand('answer-dialog', { answer });
const dialogsShown = () => executeServerCommand('take-dialogs');
const itWithDialogs = (title, test) =>
  itExceptIn(['webkit'], "answer a browser's dialog", title, test);
const lastNames = (views) => views.map(({ url }) => url.split('/').at(-1));

const outer = '<iframe src="inner" style="border: 0"></iframe>';
const tellsOfPointer = `<script>addEventListener('mousemove', () => (parent.document.title = 'over'), { once: true })</script>`;

/** Input reaches a frame inside a page only once that frame has been drawn. */
async function clickInnerRow(view) {
  await eventually(async () => {
    await hoverRow(view, 2);
    await hoverRow(view, 0);
    expect(view.pageTitle).to.equal('over');
  });
  await clickRow(view, 0);
}

conformance("The browser's dialogs", (site) => {
  itWithDialogs("run a page's code once, with the real answer", async () => {
    const view = await openView(site, {
      a: `<button onclick="fetch('order', { method: 'POST' });
        document.title += confirm('Save?') ? ' saved' : ' wiped'"></button>`,
      order: '',
    });
    const events = record(view, 'u-request');
    await answerNext('');
    await clickRow(view, 0);
    await titled(view, 'a saved');
    await eventually(async () => expect(await site.visits('order')).to.have.length(1));
    expect(events.map(({ detail }) => detail.request.message)).to.eql(['Save?']);
    expect([await dialogsShown(), !!part(view, 'dialog')]).to.eql([['Save?'], false]);
  });

  const moments = {
    'from the first script': (code) => code,
    'after a fetch': (code) => `fetch('a').then(() => { ${code} })`,
    'from a timer': (code) => `setTimeout(() => { ${code} }, 300)`,
  };
  for (const [when, later] of Object.entries(moments)) {
    itWithDialogs(`answer a question ${when}`, async () => {
      await site.serve({ a: `<script>${later("document.title = prompt('Name?')")}</script>` });
      const view = await mountView(site);
      const events = record(view, 'u-request');
      await answerNext('Lin');
      view.url = site.url('a');
      await titled(view, 'Lin');
      await eventually(() => expect(events).to.have.length(1));
      expect(await dialogsShown()).to.eql(['Name?']);
    });
  }

  itWithDialogs('answer a frame inside the page', async () => {
    const view = await openView(site, {
      a: outer,
      inner: `<button onclick="parent.document.title = confirm('Sure?')"></button>${tellsOfPointer}`,
    });
    await answerNext(null);
    await clickInnerRow(view);
    await titled(view, 'false');
    expect(await dialogsShown()).to.eql(['Sure?']);
  });
});

describe('An application that takes over a dialog', () => {
  const a = `<button onclick="document.title = confirm('Sure?')"></button>`;

  it('needs no setting for a page of its own origin', async () => {
    const view = await openView(sameOrigin, { a });
    const requests = takeRequests(view, 'confirm');
    await clickRow(view, 0);
    requests[0].accept();
    await titled(view, 'true');
  });

  itWithDialogs('is told which setting a bridged page needs', async () => {
    const view = await openView(bridged, { a });
    const requests = takeRequests(view, 'confirm');
    await answerNext('');
    await clickRow(view, 0);
    await titled(view, 'true');
    expect([requests[0].signal.aborted, await dialogsShown()]).to.eql([true, ['Sure?']]);
    expect(takeWarnings().join()).to.contain('Set custom-dialogs');
  });
});

conformance('Leaving a page', (site) => {
  const guarded = `<input><a href="b">b</a>
    <script>addEventListener('beforeunload', (event) => {
      fetch('asked', { keepalive: true });
      event.preventDefault();
    })</script>`;

  async function openGuarded() {
    const view = await openView(site, { a: guarded, b: '', asked: '' });
    await clickRow(view, 0);
    await type('x');
    return view;
  }

  async function expectToStay(view) {
    await eventually(async () => expect(await site.visits('asked')).to.have.length(1));
    await showing(view, 'a');
    expect([view.url, await site.visits('b')]).to.eql([site.url('a'), []]);
  }

  it('for another address waits for the user if the page objects', async () => {
    const view = await openGuarded();
    view.url = site.url('b');
    await answerDialog(view, 'Stay');
    await expectToStay(view);
    view.url = site.url('b');
    await answerDialog(view, 'Leave');
    await showing(view, 'b');
    await eventually(async () => expect(await site.visits('asked')).to.have.length(2));
  });

  itWithDevtools('answer before a page is left', 'by a link lets the browser ask', async () => {
    const view = await openGuarded();
    await answerNext(null);
    await clickRow(view, 1);
    await expectToStay(view);
    await answerNext('');
    await clickRow(view, 1);
    await showing(view, 'b');
    expect([lastNames(view.history), (await dialogsShown()).length]).to.eql([['a', 'b'], 2]);
  });

  it('asks nothing if the user has not touched it', async () => {
    await visit(await openView(site, { a: guarded, b: '', asked: '' }), site, 'b');
  });

  const redirects = {
    'a script': `<script>onload = () => (location.href = 'c')</script>`,
    'a form': '<form action="c"></form><script>onload = () => document.forms[0].submit()</script>',
  };
  for (const [way, b] of Object.entries(redirects)) {
    it(`that redirects by ${way} as it loads leaves a way back`, async () => {
      const view = await openView(site, { a: '<a href="b">b</a>', b, c: '' });
      await clickRow(view, 0);
      await showing(view, 'c');
      view.goBack();
      await showing(view, 'a');
      expect(view.history).to.have.length(2);
    });
  }

  it('asks for a frame inside it, whatever an application does with requests', async () => {
    const inner = `<input>${tellsOfPointer}<script>onbeforeunload = () => 'Unsaved'</script>`;
    const view = await openView(site, { a: outer, inner, b: '' });
    view.addEventListener('u-request', (event) => event.preventDefault());
    await clickInnerRow(view);
    await type('x');
    view.url = site.url('b');
    await answerDialog(view, 'Leave');
    await showing(view, 'b');
  });

  it('follows a link from one inner frame to another', async () => {
    const shell = await openShell(site, {
      a: outer,
      inner: '<iframe src="nav" style="border: 0"></iframe><iframe name="main"></iframe>',
      nav: `<a href="b" target="main">b</a>${tellsOfPointer.replace('parent', 'parent.parent')}`,
      b: '',
    });
    await clickInnerRow(shell.currentWebView);
    await eventually(async () => expect(await site.visits('b')).to.have.length(1));
    expect(shell.webViews).to.have.length(1);
  });

  it('opens the link of a frame inside it in a tab', async () => {
    const shell = await openShell(site, {
      a: outer,
      inner: `<a href="b" target="_blank">b</a>${tellsOfPointer}`,
      b: '',
    });
    await clickInnerRow(shell.currentWebView);
    await eventually(() => expect(lastNames(shell.webViews)).to.eql(['a', 'b']));
  });

  itIfBrowserHas(
    'response status',
    hasResponseStatus,
    'for an empty error shows that',
    async () => {
      const b = { status: 500, body: '', headers: { 'Content-Type': 'text/html' } };
      const view = await openView(site, { a: '' });
      await sameOrigin.serve({ b });
      view.url = sameOrigin.url('b');
      await failing(view, 'server');
      expect(textOf(part(view, 'error'))).to.contain('HTTP 500');
    },
  );
});

describe('An address that gives no page', () => {
  /** Lets the wait for a page run out at once. */
  async function withShortTimeout(action) {
    const { setTimeout } = window;
    window.setTimeout = (task, time, ...rest) =>
      setTimeout(task, time === 30_000 ? 300 : time, ...rest);
    try {
      await action();
    } finally {
      window.setTimeout = setTimeout;
    }
  }

  async function expectPageToStay(view) {
    expect(textOf(await noticeOf(view))).to.contain('No page came');
    expect(view).to.include({
      url: sameOrigin.url('a'),
      pageTitle: 'a',
      failure: null,
      loading: false,
    });
  }

  for (const [what, b] of Object.entries({ 'a 204': { status: 204 }, 'a hang': { hangs: true } })) {
    it(`leaves the page in place after ${what}, typed or linked`, async () => {
      await unbridged.serve({ b });
      const view = await openView(sameOrigin, { a: '<a href="b">b</a>' });
      await withShortTimeout(async () => {
        view.url = unbridged.url('b');
        await expectPageToStay(view);
        const stops = record(view, 'u-load-stopped');
        await clickRow(view, 0);
        await eventually(() => expect(stops).to.have.length(1));
        await expectPageToStay(view);
      });
      expect(await unbridged.visits('b')).to.have.length(2);
    });
  }

  it('does not keep a page whose permission has been taken away', async () => {
    const view = await openView(sameOrigin, { a: '' });
    await sameOrigin.serve({ a: { hangs: true } });
    await withShortTimeout(async () => {
      view.javascriptEnabled = false;
      await failing(view, 'no-page');
    });
  });

  itIfBrowserHas(
    'timing for a 204',
    hasResponseStatus,
    'ends the load soon after a 204 of its own origin',
    async () => {
      const view = await openView(sameOrigin, { a: '', b: { status: 204 } });
      view.url = sameOrigin.url('b');
      await expectPageToStay(view);
      expect(await sameOrigin.visits('b')).to.have.length(1);
    },
  );
});

describe('The shell around a page', () => {
  it('drops half an address when a link within the page is followed', async () => {
    const shell = await openShell(sameOrigin, { a: '<a href="#end">End</a>' });
    await click(part(shell, 'address'));
    await type('exam');
    await clickRow(shell.currentWebView, 0);
    await eventually(() => expect(part(shell, 'address').value).to.equal(sameOrigin.url('a#end')));
  });

  it('lists the pages behind when the mouse holds Back', async () => {
    const shell = await openShell(sameOrigin, { a: '', b: '' });
    await visit(shell.currentWebView, sameOrigin, 'b');
    const mouse = await mouseDown(shell.shadowRoot.getElementById('back'));
    const list = await whenOpen(shell, () => shell.shadowRoot.querySelector('[context-for=back]'));
    await mouse.lift();
    expect([textOf(list), list.open, shell.url]).to.eql(['a', true, sameOrigin.url('b')]);
  });
});
