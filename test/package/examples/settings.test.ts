import { expect } from '@open-wc/testing';
import { expectColor, tokenColor } from '../../harness/support/color.js';
import { deepElements, eventually, laidOut, part } from '../../harness/support/dom.js';
import { desktop, openExample, phone } from '../../harness/support/examples.js';
import { centerOf, click } from '../../harness/support/input.js';

describe('examples/settings.html', () => {
  it('changes the theme by its words, the size and the accent, and resets them', async () => {
    const { page, use, byId } = await openExample('settings', desktop);
    const theme = byId('theme');
    await click(part(byId('dark').parentElement, 'title'));
    await eventually(() => expectColor(page.getComputedStyle(theme).backgroundColor, '#111111'));
    await click(byId('accent').querySelector('[aria-label=Orange]'));
    await eventually(() => expectColor(tokenColor(theme, '--u-focus'), '#e95420'));
    await use('Larger');
    expect(page.Suru.units.gu(1, theme)).to.equal(9);
    await use('Reset');
    expect([theme.name, theme.accent, page.Suru.units.gu(1, theme)]).to.eql(['auto', '', 8]);
  });

  it('cuts no label at the largest size on a phone', async () => {
    const { page, byId } = await openExample('settings', phone);
    byId('theme').gridUnit = 12;
    for (const section of page.document.querySelectorAll('section')) section.hidden = false;
    await laidOut(page.document.body);
    const labels = deepElements(page.document.querySelector('main')).filter((node) =>
      node.matches('[part$=title]'),
    );
    const cut = labels.filter((label) => label.scrollWidth > label.clientWidth);
    expect(labels.length).to.be.above(15);
    expect(cut.map(({ textContent }) => textContent.trim())).to.eql([]);
    expect(page.document.documentElement.scrollWidth).to.be.at.most(phone);
  });

  it('keeps Larger under the finger as the page grows', async () => {
    const { page, byId } = await openExample('settings', phone);
    const at = centerOf(byId('larger'));
    for (const size of [9, 10, 11]) {
      await click(at);
      await laidOut(page.document.body);
      expect([byId('theme').gridUnit, byId('contrast').checked]).to.eql([size, false]);
    }
  });

  it('goes to a section from the drawer, and installs an update', async () => {
    const { page, use, byId } = await openExample('settings', phone);
    await use('Navigation', 'System', 'Install');
    await eventually(() => expect(byId('version').textContent).to.equal('2.4'));
    expect(page.document.activeElement.id).to.equal('update');
    expect(byId('nav').querySelector('[aria-current]').hash).to.equal('#/system');
  });
});
