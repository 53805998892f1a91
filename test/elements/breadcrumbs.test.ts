import { expect } from '@open-wc/testing';
import { behavesLikeEveryElement } from '../harness/suites/element.js';
import { eventually, focused, laidOut, mount, part } from '../harness/support/dom.js';
import { accessibleNodes, itWithDevtools } from '../harness/support/engine.js';
import { click, press } from '../harness/support/input.js';

const crumb = (name) =>
  `<a href="#${name}"><b style="display: inline-block; width: 84px">${name}</b></a>`;
const trail = `<u-breadcrumbs>${[...'abcde'].map(crumb).join('')}</u-breadcrumbs>`;

const isVisible = (node) => node.checkVisibility({ visibilityProperty: true });

function expectShown(breadcrumbs, names) {
  return eventually(() => {
    const shown = [...breadcrumbs.children].filter(isVisible).map(({ text }) => text);
    expect(shown.join('') + (isVisible(part(breadcrumbs, 'more')) ? '…' : '')).to.equal(names);
  });
}

describe('<u-breadcrumbs>', () => {
  behavesLikeEveryElement(
    '<u-breadcrumbs><a href="#home">Home</a><span>Garden</span></u-breadcrumbs>',
    { focusable: true },
  );

  it('folds its middle as it narrows, then its start, and unfolds as it widens', async () => {
    const breadcrumbs = await mount(trail);
    for (const [width, names] of [
      [600, 'abcde'],
      [500, 'acde…'],
      [280, 'ae…'],
      [180, 'e…'],
      [600, 'abcde'],
    ]) {
      breadcrumbs.style.width = `${width}px`;
      await expectShown(breadcrumbs, names);
      expect(breadcrumbs.offsetHeight).to.equal(32);
    }
  });

  it('shows the whole path for its button, with the focus on the first that was folded', async () => {
    const breadcrumbs = await mount(trail, 'width: 280px');
    await expectShown(breadcrumbs, 'ae…');
    breadcrumbs.firstElementChild.focus();
    await press('Tab', 'Enter');
    await expectShown(breadcrumbs, 'abcde');
    expect(focused().text).to.equal('b');
    expect(breadcrumbs.parentElement.scrollWidth).to.equal(280);
  });

  it('folds again for another path, and passes over hidden links', async () => {
    const breadcrumbs = await mount(trail, 'width: 280px');
    await expectShown(breadcrumbs, 'ae…');
    await click(part(breadcrumbs, 'more'));
    document.activeElement.blur();
    breadcrumbs.insertAdjacentHTML('beforeend', crumb('f'));
    await expectShown(breadcrumbs, 'af…');
    breadcrumbs.lastElementChild.hidden = true;
    await expectShown(breadcrumbs, 'ae…');
  });

  it('never folds the link that has the focus', async () => {
    const breadcrumbs = await mount(trail, 'width: 600px');
    await laidOut(breadcrumbs);
    breadcrumbs.children[1].focus();
    breadcrumbs.style.width = '280px';
    await eventually(() => expect(breadcrumbs.offsetHeight).to.be.above(32));
    expect(focused().text).to.equal('b');
  });

  it('cuts a long last name short', async () => {
    const breadcrumbs = await mount(
      `<u-breadcrumbs>${crumb('a')}<span>${'Long '.repeat(40)}</span></u-breadcrumbs>`,
      'width: 280px',
    );
    await laidOut(breadcrumbs);
    expect(breadcrumbs.lastElementChild.getBoundingClientRect().right).to.be.at.most(280);
  });

  itWithDevtools('read the accessibility tree', 'is a named landmark around a list', async () => {
    await laidOut(await mount(trail));
    const [landmarks, items] = await Promise.all(['navigation', 'listitem'].map(accessibleNodes));
    expect([landmarks.map(({ name }) => name), items.length]).to.eql([['Breadcrumbs'], 5]);
  });
});
