import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { eventually, laidOut, part, record } from '../../../harness/support/dom.js';
import { itExceptIn } from '../../../harness/support/engine.js';
import { press, type } from '../../../harness/support/input.js';
import { expectFocus } from '../../../harness/support/overlays.js';
import { bridged, conformance } from '../../../harness/support/sites.js';
import {
  answerDialog,
  choose,
  clickOverPage,
  clickRow,
  clickUncoveredRow,
  dialogOf,
  hoverRow,
  nextOf,
  noticeOf,
  openShell,
  openView,
  showing,
  takeRequests,
  textOf,
  titled,
  visit,
  whenOpen,
} from '../../../harness/support/webviews.js';

const asking = (question) => `<button onclick="document.title = ${question}"></button>`;
const urlsOf = (shell) => shell.webViews.map(({ url }) => new URL(url).pathname.split('/').at(-1));

conformance('Dialogs', (site) => {
  const openAsking = (pages) => openView(site, pages, { customDialogs: true });

  it('names the origin of an alert, and shows its message as text', async () => {
    const view = await openAsking({ a: `<button onclick="alert('<b>Hi</b>')"></button>` });
    await clickRow(view, 0);
    const dialog = await dialogOf(view);
    expect([dialog.titleText, dialog.text]).to.eql([`${site.origin} says`, '<b>Hi</b>']);
    await choose(dialog, 'OK');
    await eventually(() => expect(!!part(view, 'dialog')).to.equal(false));
  });

  // A bridge does not know the view's settings so early. The tests of the browser's dialogs cover it.
  if (site !== bridged) {
    it('hears an alert from the first script of a page', async () => {
      const view = await openAsking({ a: '', b: '<script>alert("Early")</script>' });
      const requests = takeRequests(view, 'alert');
      view.url = site.url('b');
      const request = await nextOf(requests);
      expect(request).to.include({ message: 'Early', origin: site.origin });
      request.accept();
      await showing(view, 'b');
    });
  }

  it('gives a page the answer to confirm()', async () => {
    const view = await openAsking({ a: asking("confirm('Sure?')") });
    await clickRow(view, 0);
    await answerDialog(view, 'OK');
    await titled(view, 'true');
    await clickUncoveredRow(view, 0);
    await answerDialog(view, 'Cancel');
    await titled(view, 'false');
  });

  it('gives a page what is typed into prompt()', async () => {
    const view = await openAsking({ a: asking("prompt('Name?', 'Ada')") });
    await clickRow(view, 0);
    const dialog = await dialogOf(view);
    expect(dialog.querySelector('u-text-field').value).to.equal('Ada');
    await expectFocus(dialog.querySelector('u-text-field'));
    await type('Lin');
    await press('Enter');
    await titled(view, 'Lin');
  });

  it('does not do an earlier click again for the question of a timer', async () => {
    const view = await openAsking({
      a: `<button onclick="document.title += ' bought'; setTimeout(() => confirm('Stay?'))"></button>
        <button onclick="document.title += ' done'"></button>`,
    });
    await clickRow(view, 0);
    await answerDialog(view, 'OK');
    await laidOut(view);
    await clickUncoveredRow(view, 1);
    await titled(view, 'a bought done');
  });

  const confirmed = {
    'a change': 'onchange="confirm() ? (document.title = checked) : (checked = false)"',
    'a click': 'onclick="if (confirm()) document.title = checked"',
    'a click that it cancels': 'onclick="return confirm()" onchange="document.title = checked"',
  };
  for (const [what, handler] of Object.entries(confirmed)) {
    it(`leaves a check box ticked when the user confirms ${what}`, async () => {
      const view = await openAsking({ a: `<input type="checkbox" ${handler}>` });
      await clickRow(view, 0);
      await answerDialog(view, 'OK');
      await titled(view, 'true');
    });
  }

  it('sends a form once the user confirms', async () => {
    const a = '<form action="b" onsubmit="return confirm()"><button></button></form>';
    const view = await openAsking({ a, b: '' });
    await clickRow(view, 0);
    await answerDialog(view, 'OK');
    await showing(view, 'b');
  });

  it('keeps an alert until it is dismissed, though the page moves on', async () => {
    const a = `<a href="b" onclick="alert('Failed')">b</a>`;
    const view = await openAsking({ a, b: '' });
    await clickRow(view, 0);
    await dialogOf(view);
    expect(await site.visits('b')).to.eql([]);
    await answerDialog(view, 'OK');
    await showing(view, 'b');
  });

  it('lets the application answer, once', async () => {
    const view = await openAsking({ a: asking("confirm('One?') && prompt('Two?')") });
    const requests = takeRequests(view, 'confirm', 'prompt');
    await clickRow(view, 0);
    const first = await nextOf(requests);
    expect(!!part(view, 'dialog')).to.equal(false);
    first.accept();
    first.reject();
    const second = await nextOf(requests);
    expect([first.signal.aborted, second.message]).to.eql([true, 'Two?']);
    second.accept('yes');
    second.accept('no');
    await titled(view, 'yes');
  });

  it('rejects what is pending when it goes to another page, or away', async () => {
    const question = asking("confirm('Sure?')");
    const view = await openAsking({ a: question, b: question });
    const requests = takeRequests(view, 'confirm');
    await clickRow(view, 0);
    const first = await nextOf(requests);
    await visit(view, site, 'b');
    await clickRow(view, 0);
    const second = await nextOf(requests);
    expect([first.signal.aborted, second.signal.aborted]).to.eql([true, false]);
    view.remove();
    expect(second.signal.aborted).to.equal(true);
  });
});

conformance('Pickers and menus', (site) => {
  it('picks a colour', async () => {
    const view = await openView(site, {
      a: '<input type="color" value="#112233" onchange="document.title = value">',
    });
    await clickRow(view, 0);
    const dialog = await dialogOf(view);
    const field = dialog.querySelector('u-text-field');
    expect(field.value).to.equal('#112233');
    await clickOverPage(field);
    field.select();
    await type('#e95420');
    await choose(dialog, 'OK');
    await titled(view, '#e95420');
  });

  it('picks files', async () => {
    const view = await openView(site, {
      a: `<input type="file" accept=".txt" onchange="
        files[0].text().then((text) => (document.title = files.length + files[0].name + text))">`,
    });
    const requests = takeRequests(view, 'file');
    await clickRow(view, 0);
    const request = await nextOf(requests);
    expect(request).to.include({ acceptedTypes: '.txt', multiple: false, origin: site.origin });
    request.accept([new File(['!'], 'a.txt'), new File([], 'b.txt')]);
    await titled(view, '1a.txt!');
  });

  it('names the file that was chosen before', async () => {
    const view = await openView(site, {
      a: '<input type="file" onchange="document.title = files[0].name">',
    });
    const requests = takeRequests(view, 'file');
    await clickRow(view, 0);
    const first = await nextOf(requests);
    first.accept([new File([], 'notes.txt')]);
    await titled(view, 'notes.txt');
    await clickRow(view, 0);
    expect([first.defaultFileName, (await nextOf(requests)).defaultFileName]).to.eql([
      '',
      'notes.txt',
    ]);
  });

  it('shows a tooltip, until the pointer leaves', async () => {
    const view = await openView(site, { a: '<p title="<i>Tip</i>">a</p><p>b</p>' });
    await hoverRow(view, 1);
    await hoverRow(view, 0);
    const tooltip = await whenOpen(view, () => view.shadowRoot.querySelector('u-tooltip'));
    expect(tooltip.text).to.equal('<i>Tip</i>');
    await hoverRow(view, 3);
    await eventually(() => expect(tooltip.isConnected).to.equal(false));
  });

  itExceptIn(['webkit'], 'right-click', 'opens a link from its context menu', async () => {
    const shell = await openShell(site, { a: '<a href="b">b</a>', b: '' });
    const view = shell.currentWebView;
    const events = record(shell, 'u-request');
    await clickRow(view, 0, 'right');
    const menu = await whenOpen(view, () => view.shadowRoot.querySelector('u-menu'));
    expect(events[0].detail.request).to.include({ linkUrl: site.url('b'), x: 20, y: 20 });
    await choose(menu, 'Open link in a new tab');
    await eventually(() => expect(urlsOf(shell)).to.eql(['a', 'b']));
    expect(shell.url).to.equal(site.url('a'));
  });
});

conformance('New windows', (site) => {
  const opens = {
    'a link with a target': '<a href="b" target="_blank">b</a>',
    'a link to a named window': '<a href="b" target="other">b</a>',
    'a link that is in no document': `<button onclick="
      Object.assign(document.createElement('a'), { href: 'b', target: '_blank' }).click()"></button>`,
    'a form that a script sends': `<button onclick="document.forms[0].submit()"></button>
      <form action="b" target="_blank"></form>`,
    'a pop-up': `<button onclick="window.open('b', '', 'popup,width=200')"></button>`,
  };
  for (const [way, a] of Object.entries(opens)) {
    it(`opens ${way} in a tab in front`, async () => {
      const shell = await openShell(site, { a, b: '' });
      await clickRow(shell.currentWebView, 0);
      await eventually(() => expect(urlsOf(shell)).to.eql(['a', 'b']));
      await showing(shell.currentWebView, 'b');
    });
  }

  it('opens a link in a tab behind with Control', async () => {
    const shell = await openShell(site, { a: '<a href="b">b</a>', b: '' });
    await sendKeys({ down: 'Control' });
    await clickRow(shell.currentWebView, 0);
    await sendKeys({ up: 'Control' });
    await eventually(() => expect(urlsOf(shell)).to.eql(['a', 'b']));
    await showing(shell.webViews[1], 'b');
    expect(shell.url).to.equal(site.url('a'));
  });

  it('says where each should go', async () => {
    const link = '<a href="b" target="_blank">b</a>';
    const button = (features) => `<button onclick="open('b', '', '${features}')"></button>`;
    const view = await openView(site, {
      a: link + button('width=300,height=200') + button('noopener'),
      b: '',
    });
    const requests = takeRequests(view, 'new-window');
    const destinations = [];
    for (const [row, key] of [[0], [0, 'Control'], [0, 'Shift'], [1], [2]]) {
      if (key) await sendKeys({ down: key });
      await clickRow(view, row);
      if (key) await sendKeys({ up: key });
      const request = await nextOf(requests);
      destinations.push(request.destination);
      request.reject();
    }
    expect(destinations).to.eql(['tab', 'background-tab', 'window', 'dialog', 'tab']);
  });

  it('blocks one that the user did not start, and offers it', async () => {
    const shell = await openShell(site, { a: '<script>open("b")</script>', b: '' });
    const notice = await noticeOf(shell.currentWebView);
    expect(textOf(notice)).to.contain(`Blocked a pop-up from ${site.origin}.`);
    expect([urlsOf(shell), await site.visits('b')]).to.eql([['a'], []]);
    await clickOverPage(notice.shadowRoot.querySelector('u-button, button'));
    await eventually(() => expect(urlsOf(shell)).to.eql(['a', 'b']));
  });

  it('opens one tab for one click, and offers the second', async () => {
    const a = `<button onclick="window.open('b'); window.open('c')"></button>`;
    const shell = await openShell(site, { a, b: '', c: '' });
    const events = record(shell, 'u-request');
    await clickRow(shell.currentWebView, 0);
    await eventually(() => expect(events).to.have.length(2));
    expect(urlsOf(shell)).to.eql(['a', 'b']);
    expect(textOf(await noticeOf(shell))).to.contain('Blocked a pop-up');
  });

  it('opens no tab for a scheme that is not allowed', async () => {
    const shell = await openShell(site, {
      a: `<a href="DaTa:text/html,x" target="_blank">x</a>
        <a href=" java&#9;script:void 0" target="_blank">x</a>
        <a href="b" target="_blank">b</a>`,
      b: '',
    });
    for (const row of [0, 1, 2]) await clickRow(shell.webViews[0], row);
    await eventually(() => expect(urlsOf(shell)).to.eql(['a', 'b']));
  });
});

conformance('Closing a tab', (site) => {
  it('asks first if its page has unsaved work, and then only', async () => {
    const a = `<button onclick="document.title = 'saved'"></button>
      <script>
        onkeydown = ({ key }) => void (key === 'x' && (document.title = 'typed'));
        onbeforeunload = () => (document.title === 'typed' ? 'Unsaved' : undefined);
      </script>`;
    const shell = await openShell(site, { a });
    const view = shell.currentWebView;
    view.focus();
    // The focus takes a moment to reach a page in another process.
    await eventually(async () => {
      await type('x');
      expect(view.pageTitle).to.equal('typed');
    });
    await press('Alt+w');
    await answerDialog(view, 'Stay');
    await clickUncoveredRow(view, 0);
    await titled(view, 'saved');
    part(shell, 'address').focus();
    await press('Alt+w');
    await eventually(() => expect(view.isConnected).to.equal(false));
  });
});
