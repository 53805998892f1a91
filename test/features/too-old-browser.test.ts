// The page's script and style sheet are both made to find that the browser lacks `round()`.
import { expect } from '@open-wc/testing';
import { declarations } from '../harness/support/manifest.js';
import { openPage, script } from '../harness/support/page.js';

const tags = declarations.flatMap(({ tagName }) => tagName ?? []);

async function openInOldBrowser(body) {
  const css = await (await fetch('/dist/suru.css')).text();
  const head = `<style>${css.replaceAll('(top:round(', '(top:unknown(')}</style>
    <script>
      const { supports } = CSS;
      CSS.supports = (...parts) => supports(...parts.map((part) => part.replace('round(', 'unknown(')));
    </script>${script}`;
  return openPage({ head, body });
}

describe('in a browser that is too old', () => {
  it('there is one message, and the content of every element shows', async () => {
    const pair = (tag) => `<${tag}><${tag}><b>One</b></${tag}><b>Two</b></${tag}>`;
    const page = await openInOldBrowser(tags.map(pair).join(''));
    expect(page.problems).to.have.length(1);
    expect(page.problems[0]).to.match(/suru-elements .*: this browser is too old/);
    expect(tags.filter((tag) => page.customElements.get(tag))).to.eql([]);
    const shown = [...page.document.querySelectorAll('b')].filter(
      (text) => text.checkVisibility({ visibilityProperty: true }) && text.offsetHeight > 0,
    );
    expect(shown).to.have.length(2 * tags.length);
  });

  it('words that are given as attributes take room, but a password does not', async () => {
    const labels = ['text', 'title-text', 'subtitle-text', 'summary-text', 'label-text'];
    const notes = ['help-text', 'error-text'];
    const widthWith = (attributes) => {
      const element = page.document.body;
      element.innerHTML = `<u-text-field style="float: left" ${attributes}></u-text-field>`;
      return element.firstElementChild.offsetWidth;
    };
    const page = await openInOldBrowser('');
    for (const name of [...labels, ...notes]) {
      expect(widthWith(`${name}="Some words"`), name).to.be.above(30);
    }
    const label = widthWith('label-text="Name"');
    expect(widthWith('label-text="Name" value="Some words"')).to.be.above(label + 30);
    expect(widthWith('label-text="Name" value="Some words" type="password"')).to.equal(label);
  });
});
