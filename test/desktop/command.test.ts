import { execFile } from 'node:child_process';
import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import {
  eventually,
  openDesktop,
  startSite,
  temporaryFolder,
  testChromium,
  testTimeout,
} from '../harness/support/desktop.js';

/** Starts the built command. `ended` gives its status and all that it printed. */
function start(args, env = {}) {
  let child;
  const ended = new Promise((resolve) => {
    const options = { env: { ...process.env, ...env } };
    child = execFile(
      process.execPath,
      ['dist/browser/cli.js', ...args],
      options,
      (error, output, problems) => resolve({ status: error?.code ?? 0, text: output + problems }),
    );
  });
  return { child, ended };
}

describe('The suru-browser command', function () {
  this.timeout(testTimeout);
  let window;
  afterEach(() => window?.close());
  const folder = temporaryFolder();
  const folders = ['--profile', join(folder, 'profile'), '--downloads', join(folder, 'downloads')];

  /** The environment for a command whose Chromium is a shell script. */
  function withProgram(script) {
    const CHROME_PATH = join(folder, 'chromium');
    writeFileSync(CHROME_PATH, `#!/bin/sh\n${script}\n`, { mode: 0o755 });
    return { CHROME_PATH, HOME: folder, XDG_DATA_HOME: '' };
  }

  async function withHeadlessChromium() {
    const { executablePath, args, env } = await testChromium(folder);

    return { ...env, ...withProgram(`exec '${executablePath}' ${args.join(' ')} "$@"`) };
  }

  it('opens an address, with no debugging port and no entry in the desktop menu, and ends when told to', async () => {
    const site = await startSite({ a: '' });
    const { child, ended } = start(
      [...folders, site.url('a').replace('http://', '')],
      await withHeadlessChromium(),
    );
    try {
      await eventually(() => expect(site.visits('a')).to.have.length(1));
      expect(existsSync(join(folder, 'profile/DevToolsActivePort'))).to.equal(false);
    } finally {
      child.kill('SIGINT');
    }
    expect((await ended).status).to.equal(0);
    const outsideProfile = readdirSync(folder, { recursive: true }).filter(
      (path) => !path.startsWith('profile'),
    );
    expect(outsideProfile.filter((path) => path.endsWith('.desktop'))).to.eql([]);
  });

  it('keeps tabs, cookies and settings for the next start, but no accepted certificate', async () => {
    const login = (response) =>
      response
        .writeHead(200, { 'Set-Cookie': 'who=me; Max-Age=600', 'Content-Type': 'text/html' })
        .end('<title>login</title>');
    const [site, secure] = [
      await startSite({ login, b: '' }),
      await startSite({ a: '' }, { isSecure: true }),
    ];
    window = await openDesktop(folder);
    await window.reset();
    await window.go(site.url('login'));
    await window.showing('login');
    await window.chooseFromMenu('Settings', 'Prefer touch icons');
    await window.read(`void shell.createTab('${secure.url('a')}')`);
    await window.answer('Continue anyway');
    await window.showing('a');
    await window.close();

    window = await openDesktop(folder, site.url('b'));
    await window.showing('b');
    expect(await window.read('shell.webViews.map(({ url }) => url)')).to.eql([
      site.url('login'),
      secure.url('a'),
      site.url('b'),
    ]);
    expect([
      site.visits('b')[0].headers.cookie,
      await window.read('view.touchIconsEnabled'),
    ]).to.eql(['who=me', true]);
    await window.read('void (shell.currentWebView = shell.webViews[1])');
    expect(await window.dialog()).to.contain('not trusted');
  });

  it('asks before its window closes on unsaved work, and not otherwise', async () => {
    const site = await startSite({
      a: `<input oninput="onbeforeunload = value ? () => 'unsaved' : null; document.title = value || 'empty'">`,
    });
    window = await openDesktop(folder, site.url('a'));
    await window.showing('a');
    await window.clickRow(0);
    await window.press('x');
    await window.showing('x');
    const asked = new Promise((resolve) =>
      window.browser.on('Page.javascriptDialogOpening', resolve),
    );
    await window.send('Page.close');
    expect((await asked).type).to.equal('beforeunload');
    await window.send('Page.handleJavaScriptDialog', { accept: false });

    await window.clickRow(0);
    await window.press('End');
    await window.press('Backspace');
    await window.showing('empty');
    await window.send('Page.close');
    await window.browser.ended;
  });

  it('says what is wrong with its arguments', async () => {
    const problems = {
      '"file:///etc/hosts" is not a web address': ['file:///etc/hosts'],
      'Give one address, not 2': ['a.test', 'b.test'],
      "Unknown option '--fast'": ['--fast'],
    };
    for (const [problem, args] of Object.entries(problems)) {
      const { status, text } = await start(args).ended;
      expect([status, text.includes(problem)], text).to.eql([1, true]);
    }
  });

  it("passes on Chromium's reason for not starting", async () => {
    const { status, text } = await start(folders, withProgram('echo Missing X server >&2; exit 1'))
      .ended;
    expect([status, /did not start[^]*Missing X server/.test(text)], text).to.eql([1, true]);
  });

  it('says what to install when there is no Chromium', async () => {
    // An empty PATH would not do, since the usual places are searched too.
    const noPrograms = join(folder, 'no-programs.cjs');
    writeFileSync(
      noPrograms,
      `require('fs').accessSync = () => { throw new Error(); }; require('module').syncBuiltinESMExports();`,
    );
    const { status, text } = await start([], {
      CHROME_PATH: '',
      NODE_OPTIONS: `--require=${noPrograms}`,
    }).ended;
    expect([status, /Install Chrome or Chromium \(.+\)/.test(text)], text).to.eql([1, true]);
  });
});
