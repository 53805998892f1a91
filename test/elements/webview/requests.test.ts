// Requests by way of the engine interface, among them those that no built-in engine raises.
import { expect } from '@open-wc/testing';
import { executeServerCommand } from '@web/test-runner-commands';
import { eventually, focused, part, record, updated } from '../../harness/support/dom.js';
import { itWithDevtools } from '../../harness/support/engine.js';
import { centerOf, click, press, type } from '../../harness/support/input.js';
import { ask, mountScripted, origin } from '../../harness/support/scripted-engine.js';
import {
  answerDialog,
  choose,
  dialogOf,
  takeRequests,
  textOf,
} from '../../harness/support/webviews.js';

const choices = [
  { id: 'one', name: 'First' },
  { id: 'two', name: '<b>Second</b>' },
];
const certificate = { type: 'certificate-error', description: 'Expired', mainFrame: true };

/** Each request, the button that accepts it after `fill`, and what the page is then told. */
const cases = [
  [{ type: 'alert', message: 'Hi' }, 'OK', []],
  [{ type: 'confirm', message: 'Sure?' }, 'OK', []],
  [{ type: 'prompt', message: 'Name?', defaultText: 'Ada' }, 'OK', ['Ada']],
  [{ type: 'login', realm: 'Gate', proxy: true }, 'Log in', ['ada', 'pw'], ['ada', 'pw']],
  [{ type: 'permission', permission: 'midi' }, 'Allow', []],
  [{ type: 'protocol-handler', scheme: 'mailto' }, 'Allow', []],
  [{ type: 'download', url: `${origin}/a`, fileName: 'a.txt' }, 'Save', []],
  [certificate, 'Continue anyway', []],
  [{ type: 'client-certificate', choices }, 'Continue', ['two']],
  [{ type: 'screen-capture', choices }, 'Continue', ['two']],
  [{ type: 'webauthn', step: 'account', choices }, 'Continue', ['two']],
  [{ type: 'webauthn', step: 'pin' }, 'OK', ['1234'], ['1234']],
  [{ type: 'webauthn', step: 'new-pin' }, 'OK', ['1234'], ['1234', '1234']],
  [{ type: 'webauthn', step: 'retry' }, 'Try again', []],
  [{ type: 'color', color: '#112233' }, 'OK', ['#112233']],
];

describe('A request', () => {
  let view;
  let page;
  beforeEach(async () => {
    view = await mountScripted('u-webview');
    [page] = view.engine.tabs;
  });

  for (const [details, button, answer, typed = []] of cases) {
    const name = `${details.type} ${details.step ?? ''}`.trim();
    it(`for ${name} has an accessible dialog that names the origin`, async () => {
      const replies = ask(page, details);
      const dialog = await dialogOf(view);
      expect(dialog.titleText).to.contain(origin);
      await expect(view).to.be.accessible({ ignoredRules: ['color-contrast'] });
      if (details.choices) await choose(dialog, '<b>Second</b>');
      for (const [index, text] of typed.entries()) {
        await click(dialog.querySelectorAll('u-text-field')[index]);
        await type(text);
      }
      await choose(dialog, button);
      expect(replies).to.eql([answer]);
    });
  }

  it('of any type can be taken over, and is answered once', async () => {
    const taken = takeRequests(view, ...cases.map(([details]) => details.type));
    for (const [details, , answer] of cases) {
      const replies = ask(page, details);
      const request = taken.pop();
      await updated(view);
      expect([request.origin, replies, !!part(view, 'dialog')]).to.eql([origin, [], false]);
      request.accept(...answer);
      request.reject();
      request.accept();
      expect([replies, request.signal.aborted]).to.eql([[answer], true]);
    }
  });

  it('is rejected by Escape, and not by a click outside', async () => {
    const replies = ask(page, { type: 'confirm', message: 'Sure?' });
    await dialogOf(view);
    await click([5, 5]);
    expect(replies).to.eql([]);
    await press('Escape');
    await eventually(() => expect(replies).to.eql([null]));
  });

  it('that grants something is not accepted by a stray Enter', async () => {
    const replies = ask(page, { type: 'permission', permission: 'camera' });
    await dialogOf(view);
    expect(textOf(focused())).to.equal('Block');
    await press('Enter');
    expect(replies).to.eql([null]);
  });

  it('for a new PIN waits until both entries agree', async () => {
    const replies = ask(page, { type: 'webauthn', step: 'new-pin' });
    await dialogOf(view);
    await type('1234');
    await press('Enter');
    expect(replies).to.eql([]);
  });

  it('can be withdrawn by its engine', async () => {
    const withdraw = page.host.request({ type: 'webauthn', step: 'touch', origin }, () => {});
    expect((await dialogOf(view)).text).to.equal('Touch your security key.');
    withdraw();
    await updated(view);
    expect(!!part(view, 'dialog')).to.equal(false);
  });

  it('about a certificate waits its turn, and is refused outside the main frame', async () => {
    const events = record(view, 'u-request');
    const replies = [
      ask(page, certificate),
      ask(page, { ...certificate, mainFrame: false }),
      ask(page, { ...certificate, description: 'Revoked' }),
    ];
    expect([events.length, replies]).to.eql([2, [[], [null], []]]);
    expect((await dialogOf(view)).text).to.contain('Expired');
    await answerDialog(view, 'Continue anyway');
    expect((await dialogOf(view)).text).to.contain('Revoked');
    await answerDialog(view, 'Cancel');
    expect(replies).to.eql([[[]], [null], [null]]);
  });

  itWithDevtools('choose files', 'for files opens the chooser', async () => {
    const replies = ask(page, { type: 'file', acceptedTypes: '', multiple: false });
    const at = centerOf((await dialogOf(view)).querySelector('[value=accept]'));
    await executeServerCommand('choose-files', { files: ['LICENSE'], at });
    await eventually(() => expect(replies[0][0][0].name).to.equal('LICENSE'));
  });

  it('has its text cut to length, and its buttons kept in reach', async () => {
    const replies = ask(page, { type: 'confirm', message: 'long\n'.repeat(50_000) });
    const dialog = await dialogOf(view);
    expect(dialog.text).to.have.length(4000);
    await press('Escape');
    await eventually(() => expect(replies).to.eql([null]));
  });

  it('from a page that nags can be the last, until the user moves on', async () => {
    const alert = () => ask(page, { type: 'alert', message: 'Again' });
    const replies = [alert(), alert(), alert()];
    await answerDialog(view, 'Stop asking');
    expect([...replies, alert()].flat()).to.eql([null, null, null, null]);
    view.reload();
    expect(alert()).to.eql([]);
  });

  it('for a picker, made again and again, can be stopped too', async () => {
    const pick = () => ask(page, { type: 'file', acceptedTypes: '', multiple: false });
    pick();
    await answerDialog(view, 'Cancel');
    pick();
    await answerDialog(view, 'Stop asking');
    expect(pick()).to.eql([null]);
  });

  it('for a download outlasts its page, and dozens of them may wait', async () => {
    const download = { type: 'download', url: `${origin}/a`, fileName: 'a.txt' };
    const replies = Array.from({ length: 40 }, () => ask(page, download));
    view.url = `${origin}/b`;
    await updated(view);
    expect(replies.flat()).to.eql([]);
  });

  it('is rejected when its page is left', async () => {
    const replies = ask(page, { type: 'login', realm: '', proxy: false });
    await dialogOf(view);
    view.url = `${origin}/slow`;
    await updated(view);
    expect([replies, !!part(view, 'dialog')]).to.eql([[null], false]);
  });
});

describe('A request in a shell', () => {
  it('waits while its tab is behind, and is rejected when that closes', async () => {
    const shell = await mountScripted('u-webview-shell');
    const behind = shell.createTab(`${origin}/b`, { background: true });
    await updated(shell);
    const events = record(shell, 'u-request');
    const replies = ask(shell.engine.tabs[1], { type: 'confirm', message: 'Sure?' });
    await updated(shell);
    expect([events[0].detail.webView === behind, !!part(behind, 'dialog')]).to.eql([true, false]);
    shell.currentWebView = behind;
    await dialogOf(behind);
    shell.closeTab();
    expect(replies).to.eql([null]);
  });

  it('can be taken over on the shell', async () => {
    const shell = await mountScripted('u-webview-shell');
    const taken = takeRequests(shell, 'new-window');
    const details = { url: `${origin}/b`, background: false, userInitiated: false };
    ask(shell.engine.tabs[0], { type: 'new-window', ...details });
    expect(shell.webViews).to.have.length(1);
    taken[0].accept();
    expect(shell.url).to.equal(`${origin}/b`);
  });
});
