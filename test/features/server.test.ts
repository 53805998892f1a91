import { expect } from '@open-wc/testing';
import { words as de } from '../../src/languages/de.js';
import { expectColor, tokenColor } from '../harness/support/color.js';
import { eventually, updated } from '../harness/support/dom.js';
import { declarations } from '../harness/support/manifest.js';
import { openPage, renderOnServer, stylesheet } from '../harness/support/page.js';

const everyElement = declarations.map(({ tagName }) => `<${tagName}></${tagName}>`).join('');

async function served(markup, setUp) {
  return openPage({ head: stylesheet, body: await renderOnServer(markup, setUp) });
}

/** Gives the library as the page has it. */
async function hydrate(page, prepare = '') {
  const textContent = `import * as Suru from '/test/hydrate.js'; window.Suru = Suru; ${prepare}`;
  const script = page.document.createElement('script');
  page.document.head.append(Object.assign(script, { type: 'module', textContent }));
  await eventually(() => expect(page.Suru).to.exist);
  await updated(page.document.body);
  return page.Suru;
}

describe('on a server', () => {
  it('every element renders alike when Lit calls connectedCallback()', async () => {
    const connected = await renderOnServer(everyElement, { options: { connectedCallback: true } });
    expect(connected.match(/shadowrootmode/g)).to.have.length.of.at.least(declarations.length);
    // A message with both texts would run to megabytes.
    expect(connected === (await renderOnServer(everyElement)), 'the same markup').to.equal(true);
  });

  describe("the library's words", () => {
    const translations = { de };
    const field = (attributes = '') =>
      `<u-text-field type="password" ${attributes}></u-text-field>`;
    const labels = ({ document }) =>
      [...document.querySelectorAll('u-text-field')].map(
        ({ shadowRoot }) => shadowRoot.querySelector('[aria-pressed]').ariaLabel,
      );
    const [german, english] = [de.showPassword, 'Show password'];

    it('follow the lang of the element, or of the nearest custom element around it', async () => {
      const page = await served(
        `${field('lang="de"')}${field()}
        <u-theme lang="de-AT"><u-page><p>${field()}</p>${field('lang="en"')}</u-page></u-theme>`,
        { translations },
      );
      expect(labels(page)).to.eql([german, english, german, english]);
      await hydrate(page, `Suru.registerTranslation('de', ${JSON.stringify(de)})`);
      await eventually(() => expect(labels(page)).to.eql([german, english, german, english]));
      expect(page.problems).to.eql([]);
    });

    it('end up exactly as translated in every element that hydrates', async () => {
      const page = await served(`<u-theme lang="de">${everyElement}</u-theme>`, { translations });
      await hydrate(page, `Suru.registerTranslation('de', ${JSON.stringify(de)})`);
      const labelsIn = (root) =>
        [...root.querySelectorAll('*')].flatMap(({ ariaLabel, shadowRoot }) => [
          ...(ariaLabel ? [ariaLabel] : []),
          ...(shadowRoot ? labelsIn(shadowRoot) : []),
        ]);
      await eventually(() => {
        expect(labelsIn(page.document)).to.include(de.moreActions);
        // The names of dates and of their parts come from the browser.
        const known = [...Object.values(de), 'Tag', 'Monat', 'Jahr'];
        expect(
          labelsIn(page.document).filter(
            (label) => !known.includes(label) && !/tag|Mittwoch|\d{4}$/.test(label),
          ),
        ).to.eql([]);
      });
      expect(page.problems).to.eql([]);
    });

    it('are put right by hydration where the server saw another lang', async () => {
      const markup = `<u-theme lang="de"><p lang="en">${field()}</p></u-theme>`;
      const page = await served(markup, { translations });
      await hydrate(page);
      expect([labels(page), page.problems]).to.eql([[english], []]);
    });
  });

  describe('a defined theme', () => {
    const [purple, navy] = ['#663399', '#123456'];
    const plum = {
      name: 'plum',
      palette: { background: '#2c001e', activity: purple },
      moreContrast: { activity: navy },
      states: { selected: { base: navy } },
      fontFamily: ['A </style><i> B', 'serif'],
    };
    const themes = [plum, { name: 'damson', parent: 'plum' }];
    const activityOf = (element) => tokenColor(element, '--u-activity');

    it('paints a <u-theme> before hydration, and yields to a new definition after it', async () => {
      const page = await served(
        `<u-theme name="damson"><u-theme contrast="more"></u-theme></u-theme>`,
        { themes },
      );
      const [outer, inner] = page.document.querySelectorAll('u-theme');
      const style = page.getComputedStyle(outer);
      expectColor(style.backgroundColor, '#2c001e');
      expectColor(activityOf(outer), purple);
      expectColor(activityOf(inner), navy);
      expectColor(tokenColor(inner, '--u-selected-base'), navy);
      expect(style.fontFamily).to.contain('A </style><i> B');

      const Suru = await hydrate(page, `${JSON.stringify(themes)}.forEach(Suru.defineTheme)`);
      expectColor(activityOf(inner), navy);
      Suru.defineTheme({ name: 'plum' });
      await eventually(() => expect(style.fontFamily).not.to.contain('A <'));
      expect(page.problems).to.eql([]);
    });

    it('stays, with a warning, if only the server defines it', async () => {
      const page = await served('<u-theme name="plum"></u-theme>', { themes });
      await hydrate(page);
      expectColor(activityOf(page.document.querySelector('u-theme')), purple);
      expect(page.problems.join()).to.contain('name cannot be "plum"');
    });

    it('paints the root through themeCss()', async () => {
      const page = await served('<p>Tea</p>', { themes });
      page.document.documentElement.dataset.uTheme = 'plum';
      expectColor(activityOf(page.document.querySelector('p')), purple);
      expect(page.document.querySelector('i')).to.equal(null);
    });
  });
});
