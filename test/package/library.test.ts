import { expect } from '@open-wc/testing';
import * as library from '../../src/index.js';
import { updated } from '../harness/support/dom.js';
import { declarations } from '../harness/support/manifest.js';
import { loadScript, openPage, script } from '../harness/support/page.js';

/** Members that are the platform's own, overridden to behave as they do natively. */
const listedClashes = [
  ...declarations
    .filter(({ tagName }) => 'form' in customElements.get(tagName).prototype)
    .map(({ tagName }) => `${tagName}.focus`),
  'u-card.focus',
  'u-chip.focus',
  'u-expander.focus',
  'u-grid-view.focus',
  'u-list-view.focus',
  'u-table-view.focus',
  'u-tree-view.focus',
  'u-menu-bar.focus',
  'u-text-area.remove',
  'u-text-field.remove',
  'u-webview.focus',
  'u-webview-shell.focus',
];

describe('the library', () => {
  it('is tested on a page in standards mode', () => {
    expect(document.compatMode).to.equal('CSS1Compat');
  });

  it('exports and registers every element in the manifest', () => {
    for (const { name, tagName } of declarations) {
      expect(customElements.get(tagName), tagName).to.equal(library[name]);
    }
  });

  it('takes no name that HTMLElement or window has', () => {
    const members = declarations.flatMap(({ tagName, members: all }) =>
      all
        .filter(({ name }) => name in HTMLElement.prototype)
        .map(({ name }) => `${tagName}.${name}`),
    );
    expect(members).to.have.members(listedClashes);
    expect(Object.keys(library).filter((name) => name in window)).to.eql([]);
  });

  it('has the same exports in the classic script, which fetches nothing', async () => {
    const page = await openPage({ head: script, body: '<u-icon name="folder"></u-icon>' });
    expect(Object.keys(page.Suru)).to.have.members(Object.keys(library));
    const fetched = page.performance.getEntriesByType('resource').map(({ name }) => name);
    expect(fetched.filter((address) => !/watch-problems|suru\.js/.test(address))).to.eql([]);
  });

  it('makes no formatter as it loads, since the first is slow', async () => {
    const watch = `const used = [];
      Intl = new Proxy(Intl, { get: (intl, name) => (used.push(name), intl[name]) });`;
    const page = await openPage({ head: `<script>${watch}</script>${script}` });
    expect([typeof page.Suru, ...page.eval('used')]).to.eql(['object']);
  });

  it('changes nothing when the same script is loaded twice', async () => {
    const body = '<u-button icon-name="folder">Open</u-button>';
    const page = await openPage({ head: script, body });
    const classes = () => declarations.map(({ tagName }) => page.customElements.get(tagName));
    const [before, { offsetWidth }] = [classes(), page.document.body.firstElementChild];
    await loadScript(page);
    page.document.body.innerHTML = body;
    await updated(page.document.body);
    expect(classes()).to.have.ordered.members(before);
    expect([page.document.body.firstElementChild.offsetWidth, page.problems]).to.eql([
      offsetWidth,
      [],
    ]);
  });

  it('warns once when another version was loaded first', async () => {
    const page = await openPage({ head: script });
    for (const { tagName } of declarations) page.customElements.get(tagName).version = '0.0.1';
    await loadScript(page);
    expect(page.problems).to.eql([
      `suru-elements ${library.version}: version 0.0.1 was registered first and stays in use.`,
    ]);
  });

  it("leaves a tag that is someone else's, and registers the rest", async () => {
    const page = await openPage({});
    page.customElements.define('u-label', class extends page.HTMLElement {});
    await loadScript(page);
    expect(page.problems.join()).to.contain('another <u-label> was registered first');
    expect(page.customElements.get('u-theme')).to.equal(page.Suru.Theme);
  });
});
