import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { safeFileName } from '../../browser/launcher/file-names.js';
import { eventually, sharedDesktop, startSite, testTimeout } from '../harness/support/desktop.js';

function attachment(name, body = 'text') {
  return (response) =>
    response.writeHead(200, { 'Content-Disposition': `attachment; filename="${name}"` }).end(body);
}

/** A download of 2 MB that stops halfway, with its `response` left for the test to end. */
function slowDownload() {
  const half = Buffer.alloc(1_000_000, 'a');
  const page = (response) => {
    page.response = response;
    const headers = {
      'Content-Disposition': 'attachment; filename=big.txt',
      'Content-Length': 2 * half.length,
    };
    response.writeHead(200, headers).write(half);
  };
  return Object.assign(page, { half });
}

const panel = `shell.shadowRoot.querySelector('[part=downloads]')`;
const newestRow = `${panel}.querySelector('li').innerText.replace(/\\s+/g, ' ').trim()`;

describe('A download in suru-browser', function () {
  this.timeout(testTimeout);
  const desktop = sharedDesktop();
  let window;
  before(() => ({ window } = desktop));
  beforeEach(() => {
    rmSync(window.downloads, { recursive: true, force: true });
    mkdirSync(window.downloads);
  });
  afterEach(async () => {
    await eventually(() =>
      expect(readdirSync(join(desktop.folder, 'profile/Incoming downloads'))).to.eql([]),
    );
  });

  const saved = (files) => eventually(() => expect(window.savedFiles()).to.eql(files));

  async function open(pages, options) {
    const site = await startSite(pages, options);
    await window.go(site.url('a'));
    if (options?.isSecure) await window.answer('Continue anyway');
    await window.showing('a');
    return site;
  }

  it('is saved once the user accepts, beside a file of the same name', async () => {
    writeFileSync(join(window.downloads, 'notes.txt'), 'mine');
    const site = await open({
      a: '<a href="file">get</a>',
      file: attachment('notes.txt', 'theirs'),
    });
    await window.clickRow(0);
    expect(await window.dialog()).to.equal(`${site.origin} asks. Save the file “notes.txt”?`);
    expect(window.savedFiles()).to.eql({ 'notes.txt': 'mine' });
    await window.answer('Save');
    await saved({ 'notes.txt': 'mine', 'notes (1).txt': 'theirs' });
    await window.until(newestRow, 'notes (1).txt Saved, 6 bytes');
    expect([site.visits('file').length, await window.read('view.url')]).to.eql([1, site.url('a')]);
  });

  it('leaves nothing when it is rejected', async () => {
    const file = slowDownload();
    await open({ a: '<a href="file">get</a>', file });
    await window.clickRow(0);
    await window.answer('Cancel');
    await eventually(() => expect(file.response.destroyed).to.equal(true));
    expect(window.savedFiles()).to.eql({});
  });

  it('shows its progress, and can be cancelled', async () => {
    const file = slowDownload();
    await open({ a: '<a href="file">get</a>', file });
    await window.clickRow(0);
    await window.answer('Save');
    await window.until(newestRow, 'big.txt 1 MB of 2 MB');
    await window.click(`${panel}.querySelector('li u-button')`);
    await window.until(newestRow, 'big.txt Cancelled');
    await eventually(() => expect(file.response.destroyed).to.equal(true));
    expect(window.savedFiles()).to.eql({});
  });

  it('opens no lasting tab for a link with a target, and goes on without one', async () => {
    const file = slowDownload();
    const site = await open({ a: '<a href="file" target="_blank">get</a>', file });
    await window.clickRow(0);
    await window.answer('Save');
    await window.until('shell.webViews.map(({ url }) => url)', [site.url('a')]);
    file.response.end(file.half);
    await window.until(newestRow, 'big.txt Saved, 2 MB');
    expect([window.savedFiles()['big.txt'].length, site.visits('file').length]).to.eql([
      2_000_000, 1,
    ]);
  });

  it('says that it failed when the connection breaks, and saves no half', async () => {
    const file = slowDownload();
    const pages = { a: '<a href="file">get</a>', file };
    await open(pages);
    await window.clickRow(0);
    await window.answer('Save');
    pages.file = undefined;
    file.response.destroy();
    await window.until(newestRow, 'big.txt Failed');
    expect(window.savedFiles()).to.eql({});
  });

  it('says why when its folder cannot be written to, and keeps the file', async () => {
    await open({ a: '<a href="file">get</a>', file: attachment('a.txt') });
    rmSync(window.downloads, { recursive: true });
    writeFileSync(window.downloads, '');
    await window.clickRow(0);
    await window.answer('Save');
    await eventually(async () =>
      expect(await window.read(newestRow))
        .to.contain('Failed: ')
        .and.contain(window.downloads),
    );
    expect(readdirSync(join(desktop.folder, 'profile/Unsaved downloads'))).to.eql(['a.txt']);
  });

  it('is still offered after its page has moved on', async () => {
    const make = `Object.assign(document.createElement('a'), { href: 'data:,made', download: '../.profile' }).click()`;
    const site = await open({ a: `<button onclick="${make}"></button>`, thanks: '' });
    await window.clickRow(0);
    expect(await window.dialog()).to.contain(site.origin);
    await window.read(`view.runJavaScript("void (location = 'thanks')")`);
    await window.showing('thanks');
    await window.answer('Save');
    await saved({ '_.profile': 'made' });
  });

  it('comes from a host whose certificate was accepted', async () => {
    const closing = (response) => attachment('a.txt')(response.setHeader('Connection', 'close'));
    await open({ a: '<a href="file" download>get</a>', file: closing }, { isSecure: true });
    for (const files of [{ 'a.txt': 'text' }, { 'a.txt': 'text', 'a (1).txt': 'text' }]) {
      await window.clickRow(0);
      await window.answer('Save');
      await saved(files);
    }
  });

  it('is what a PDF file becomes when the viewer is off', async () => {
    const pdf = (response) =>
      response.writeHead(200, { 'Content-Type': 'application/pdf' }).end('%PDF-1.1');
    await open({ a: '<a href="paper.pdf">read</a>', 'paper.pdf': pdf });
    await window.chooseFromMenu('Settings', 'Show PDF files');
    await window.clickRow(0);
    await window.answer('Save');
    await saved({ 'paper.pdf': '%PDF-1.1' });
  });
});

describe("A download's file name", () => {
  const names = {
    'Résumé 2.pdf': 'Résumé 2.pdf',
    '../../etc/passwd': '_.._etc_passwd',
    'C:\\Windows\\a.dll': 'C__Windows_a.dll',
    '.bashrc': 'bashrc',
    'photo\u202Egpj.exe': 'photo_gpj.exe',
    'a\n\0b.txt. ': 'a__b.txt',
    'NUL.txt': '_NUL.txt',
    '..': 'download',
    [`${'語'.repeat(200)}.tar.gz`]: `${'語'.repeat(77)}.tar.gz`,
  };
  for (const [suggested, safe] of Object.entries(names)) {
    it(`is ${safe.slice(-20)} for ${JSON.stringify(suggested.slice(-20))}`, () => {
      expect(safeFileName(suggested)).to.equal(safe);
    });
  }
});
