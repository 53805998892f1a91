import { expect } from '@open-wc/testing';
import { behavesLikeEveryElement } from '../harness/suites/element.js';
import { box, mount, part, record } from '../harness/support/dom.js';
import { accessibleNodes, itWithDevtools } from '../harness/support/engine.js';
import { click, press } from '../harness/support/input.js';

const linked = `<u-card href="#soup" title-text="Tomato soup">
  <p>Ready in 40 minutes.</p><u-button slot="actions">Save</u-button></u-card>`;

describe('<u-card>', () => {
  behavesLikeEveryElement(
    '<u-card title-text="Tomato soup" subtitle-text="40 minutes">Serves four.</u-card>',
    { values: { href: '#soup', headingLevel: 3 } },
  );

  it('is a link all over, apart from its actions', async () => {
    const card = await mount(linked, 'width: 300px');
    const followed = [];
    part(card, 'link').addEventListener('click', (event) => {
      event.preventDefault();
      followed.push(event.target.hash);
    });
    const saves = record(card.querySelector('u-button'), 'click');
    await click(card.querySelector('p'));
    await click(card.querySelector('u-button'));
    card.focus();
    await press('Enter');
    expect([followed, saves.length]).to.eql([['#soup', '#soup'], 1]);
  });

  it('takes a picture to its edges, and lines up the actions of cards in a row', async () => {
    const action = '<u-button slot="actions">Open</u-button>';
    const { children } =
      await mount(`<div style="display: grid; grid-template-columns: 200px 200px">
      <u-card><div slot="media" style="height: 90px"></div><h3 slot="header">One</h3>${action}</u-card>
      <u-card>Two${action}</u-card></div>`);
    const [first, second] = children;
    expect(box(first.firstElementChild, first)).to.eql([0, 0, 200, 90]);
    expect(box(second.lastElementChild, second)).to.eql(box(first.lastElementChild, first));
  });

  it('keeps no room for slots that are empty', async () => {
    const card = await mount('<u-card><div style="height: 20px"></div></u-card>');
    expect(card.offsetHeight).to.equal(16 + 20 + 16);
    card.style.setProperty('--u-card-padding', '0px');
    expect(box(card.firstElementChild, card)).to.eql(box(card));
  });

  itWithDevtools('read the accessibility tree', 'names its link by its title', async () => {
    await mount(linked + linked.replace('href', 'heading-level="4" aria-label="Soup" href'));
    const [links, headings] = await Promise.all(['link', 'heading'].map(accessibleNodes));
    expect(links.map(({ name }) => name)).to.eql(['Tomato soup', 'Soup']);
    expect(headings.map(({ level }) => level)).to.eql([2, 4]);
  });
});
