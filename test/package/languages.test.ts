import { expect } from '@open-wc/testing';
import { english } from '../../src/i18n/words.js';
import { words as ar } from '../../src/languages/ar.js';
import { words as de } from '../../src/languages/de.js';
import { words as en } from '../../src/languages/en.js';
import { words as es } from '../../src/languages/es.js';
import { words as fr } from '../../src/languages/fr.js';
import { words as zh } from '../../src/languages/zh.js';
import { eventually, mount } from '../harness/support/dom.js';
import { openPage, script } from '../harness/support/page.js';

const marksOf = (words) =>
  Object.fromEntries(
    Object.entries(words).map(([word, text]) => [word, (text.match(/{\w+}/g) ?? []).sort()]),
  );

const indicator = '<u-page-indicator count="3" interactive></u-page-indicator>';
const firstLabel = (element) => element.shadowRoot.querySelector('[aria-label*="1"]')?.ariaLabel;

describe('the shipped languages', () => {
  for (const [tag, words] of Object.entries({ ar, de, en, es, fr, zh })) {
    it(`has every word in ${tag}, with the same blanks to fill`, () => {
      expect(marksOf(words)).to.eql(marksOf(english));
    });
  }

  it('follows the nearest lang as it changes', async () => {
    const section = await mount(`<section lang="de-AT">${indicator}</section>`);
    const element = section.firstElementChild;
    expect(firstLabel(element)).to.equal('Seite 1 von 3');
    section.lang = 'zh-Hans';
    await eventually(() => expect(firstLabel(element)).to.equal('第 1 页，共 3 页'));
    element.lang = 'sv';
    await eventually(() => expect(firstLabel(element)).to.equal('Page 1 of 3'));
  });

  it('loads in a plain page, before or after the library', async () => {
    const page = await openPage({
      head: `<script src="/dist/suru-fr.js"></script>${script}`,
      body: `<p lang="fr">${indicator}<p lang="es">${indicator}<script src="/dist/suru-es.js"></script>`,
    });
    const labels = [...page.document.querySelectorAll('u-page-indicator')].map(firstLabel);
    expect([labels, page.problems]).to.eql([['Page 1 sur 3', 'Página 1 de 3'], []]);
  });
});
