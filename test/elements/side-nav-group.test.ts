import { expect } from '@open-wc/testing';
import { behavesLikeEveryElement } from '../harness/suites/element.js';
import { eventually, mount, part, updated } from '../harness/support/dom.js';
import { accessibleNodes, itWithDevtools } from '../harness/support/engine.js';
import { click, press } from '../harness/support/input.js';

const group = (attributes) =>
  `<u-side-nav-group text="Labels" ${attributes}><a href="#work">Work</a></u-side-nav-group>`;

const expectLink = (root, isShown) =>
  eventually(() => expect(root.querySelector('a').checkVisibility()).to.equal(isShown));

describe('<u-side-nav-group>', () => {
  behavesLikeEveryElement(group('collapsible'), { focusable: true, tabStops: 2 });

  it('hides and shows its links, only if it is collapsible', async () => {
    const element = await mount(group('collapsible'));
    await click(part(element, 'label'));
    await expectLink(element, false);
    part(element, 'label').focus();
    await press('Enter');
    await expectLink(element, true);
    await expectLink(await mount(group('collapsed')), true);
  });

  it('opens when one of its links becomes current, and can be closed again', async () => {
    const nav = await mount(`<u-side-nav>${group('collapsible collapsed')}</u-side-nav>`);
    await expectLink(nav, false);
    nav.current = '#work';
    await expectLink(nav, true);
    await click(part(nav.firstElementChild, 'label'));
    nav.current = '#work/7';
    await updated(nav);
    await expectLink(nav, false);
  });

  itWithDevtools('read the accessibility tree', 'is a group with its label as name', async () => {
    await mount(group(''));
    expect((await accessibleNodes('group')).map(({ name }) => name)).to.eql(['Labels']);
  });
});
