import { expect } from '@open-wc/testing';
import { eventually } from '../harness/support/dom.js';
import { declarations } from '../harness/support/manifest.js';
import { autoloader, openPage } from '../harness/support/page.js';

const definedIn = (page) =>
  declarations.map(({ tagName }) => tagName).filter((tag) => page.customElements.get(tag));

const expectDefined = (page, tags) =>
  eventually(() => expect(definedIn(page)).to.have.members(tags));

describe('dist/autoload.js', () => {
  it('loads the tags of the page, and no others', async () => {
    const body = '<u-label>Hi</u-label><u-nothing></u-nothing><constructor-x></constructor-x>';
    const page = await openPage({ head: autoloader, body });
    await expectDefined(page, ['u-label']);
    expect(page.problems).to.eql([]);
  });

  it('loads a tag that is added later, however deep', async () => {
    const page = await openPage({ head: autoloader });
    page.document.body.innerHTML = '<p><span><u-switch checked></u-switch></span></p>';
    await expectDefined(page, ['u-switch']);
    expect(page.document.querySelector('u-switch').checked).to.equal(true);
  });

  it("looks into the shadow roots of the application's own elements", async () => {
    const page = await openPage({ head: autoloader, body: '<my-app></my-app>' });
    class App extends page.HTMLElement {
      connectedCallback() {
        this.attachShadow({ mode: 'open' }).innerHTML = '<u-label></u-label>';
      }
    }
    page.customElements.define('my-app', App);
    await expectDefined(page, ['u-label']);
    page.document.querySelector('my-app').shadowRoot.innerHTML = '<u-slider></u-slider>';
    await expectDefined(page, ['u-label', 'u-slider']);
  });

  it('shares its elements with the helpers and the opt-in themes', async () => {
    const head = `${autoloader}<script type="module">
      import '/dist/chunks/material.js';
      import { defineTheme } from '/dist/chunks/helpers.js';
      defineTheme({ name: 'paper', parent: 'material', palette: { background: '#fffff0' } });
    </script>`;
    const body = '<u-theme name="material"></u-theme><u-theme name="paper"></u-theme>';
    const page = await openPage({ head, body });
    const backgrounds = () =>
      [...page.document.body.children].map((theme) => page.getComputedStyle(theme).backgroundColor);
    await eventually(() =>
      expect(backgrounds()).to.eql(['rgb(250, 250, 250)', 'rgb(255, 255, 240)']),
    );
    await expectDefined(page, ['u-theme']);
    expect(page.problems).to.eql([]);
  });

  it('lets a script show an alert and a toast', async () => {
    const head = `${autoloader}<script type="module">
      import { showAlert } from '/dist/chunks/dialog.js';
      import { showToast } from '/dist/chunks/toast.js';
      showToast('Sent');
      showAlert('Done');
    </script>`;
    const page = await openPage({ head });
    const isOpen = (tag) => page.document.querySelector(tag)?.open;
    await eventually(() => expect(['u-dialog', 'u-toast'].map(isOpen)).to.eql([true, true]));
    expect(page.problems).to.eql([]);
  });

  it("asks for all of an element's files at once", async () => {
    const textOf = async (path) => (await fetch(`/dist/${path}`)).text();
    const matches = (text, pattern) => [...text.matchAll(pattern)].map(([, found]) => found);
    const importsIn = (code) => matches(code, /(?:from|import)"\.\/([^"]+)"/g);
    const loader = await textOf('autoload.js');
    expect(importsIn(loader)).to.eql([]);

    const [row] = matches(loader, /"u-date-field":(.*?)"u-/g);
    const asked = matches(row, /import\("\.\/chunks\/([^"]+)"/g);
    const codes = await Promise.all(asked.map((file) => textOf(`chunks/${file}`)));
    const needed = [...new Set(codes.flatMap(importsIn))];
    expect(needed).to.have.length.above(2);
    expect(asked).to.include.members(needed);
  });

  it('can load every element', async () => {
    const tags = declarations.map(({ tagName }) => tagName);
    const body = tags.map((tag) => `<${tag} hidden></${tag}>`).join('');
    const page = await openPage({ head: autoloader, body });
    await Promise.all(tags.map((tag) => page.customElements.whenDefined(tag)));
    expect([definedIn(page), page.problems]).to.eql([tags, []]);
  });
});
