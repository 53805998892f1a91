import { expect } from '@open-wc/testing';
import { behavesLikeEveryElement } from '../harness/suites/element.js';
import { eventually, mount, part, record, updated } from '../harness/support/dom.js';
import {
  accessibleNodes,
  isFirefoxBefore,
  itIfBrowserHas,
  itWithDevtools,
} from '../harness/support/engine.js';
import { click, press } from '../harness/support/input.js';
import { mountIds } from '../harness/support/overlays.js';
import { openPage, script } from '../harness/support/page.js';

const expander = (id, attributes = '') =>
  `<u-expander id="${id}" title-text="${id}" ${attributes}><p id="in-${id}">Text</p></u-expander>`;

const expectOpen = (root, ...ids) =>
  eventually(() => {
    const all = [...root.querySelectorAll('u-expander')];
    const showing = all.filter((each) => each.firstElementChild.checkVisibility());
    expect(showing.map(({ id }) => id)).to.eql(ids);
    expect(all.filter(({ open }) => open).map(({ id }) => id)).to.eql(ids);
  });

describe('<u-expander>', () => {
  behavesLikeEveryElement('<u-expander title-text="Delivery">In two days.</u-expander>', {
    focusable: true,
    values: { iconName: 'tag' },
  });

  it('opens and closes for a click, Enter and Space, with an event each time', async () => {
    const { root, a } = await mountIds(expander('a'));
    const toggles = record(a, 'toggle');
    const ways = [() => click(part(a, 'header')), () => press('Enter'), () => press(' ')];
    for (const [index, toggle] of ways.entries()) {
      a.focus();
      await toggle();
      await expectOpen(root, ...(index % 2 ? [] : ['a']));
      await eventually(() => expect(toggles).to.have.length(index + 1));
    }
    expect(toggles.map(({ newState }) => newState)).to.eql(['open', 'closed', 'open']);
  });

  it('closes the others of its name, for the user and for a script', async () => {
    const { root, b, c } = await mountIds(
      expander('a', 'name="x" open') +
        expander('b', 'name="x"') +
        expander('c', 'name="x"') +
        expander('d', 'open'),
    );
    await click(part(b, 'header'));
    await expectOpen(root, 'b', 'd');
    c.open = true;
    await expectOpen(root, 'c', 'd');
  });

  it('keeps the first open when several of one name are written so, or arrive so', async () => {
    const { root } = await mountIds(
      expander('a', 'name="x" open') + expander('b', 'name="x" open'),
    );
    await expectOpen(root, 'a');
    root.insertAdjacentHTML('afterbegin', expander('c', 'name="x" open'));
    await expectOpen(root, 'a');
  });

  it('stays closed when a listener closes it again', async () => {
    const { root, a } = await mountIds(expander('a'));
    const toggles = record(a, 'toggle');
    a.addEventListener('toggle', () => (a.open = false));
    await click(part(a, 'header'));
    await eventually(() => expect(toggles).to.have.length(2));
    await expectOpen(root);
  });

  it('opens for a script but not for the user while it is disabled', async () => {
    const { root, a } = await mountIds(expander('a', 'disabled'));
    await click(part(a, 'header'));
    await updated(a);
    expect(a.shadowRoot.querySelector('details').open).to.equal(false);
    a.open = true;
    await expectOpen(root, 'a');
  });

  // No driver can work the find bar. A browser reveals a link's target by the same steps.
  itIfBrowserHas(
    'opening of details for a link',
    !isFirefoxBefore(139),
    'is opened by the browser for a link into it',
    async () => {
      const page = await openPage({
        head: script,
        body: expander('a', 'name="x" open') + expander('b', 'name="x"'),
      });
      page.location.replace(`${page.location.href}#in-b`);
      await expectOpen(page.document, 'b');
    },
  );

  itWithDevtools('read the accessibility tree', 'is read with what is in its row', async () => {
    await mount(`<u-expander open><h3 slot="title">Orders</h3>
      <u-badge slot="trailing">3</u-badge>Text</u-expander>`);
    const [{ name, expanded }] = await accessibleNodes('DisclosureTriangle');
    expect([name, expanded]).to.eql(['Orders 3', true]);
  });
});
