import { screen } from '@testing-library/dom';
import { expect } from 'chai';
import { showConfirm, showToast } from '../../../src/index.js';
import { deepElements, eventually, mount, updated, user } from './support.js';

const next = (element, type) =>
  new Promise((resolve) => element.addEventListener(type, resolve, { once: true }));

const deepText = (root) =>
  deepElements(root)
    .flatMap((element) => [...element.childNodes, ...(element.shadowRoot?.childNodes ?? [])])
    .flatMap((node) => (node.nodeType === Node.TEXT_NODE ? node.data : []))
    .join(' ');

describe('an overlay', () => {
  for (const tag of ['u-dialog', 'u-drawer', 'u-popover']) {
    it(`<${tag}> opens by a button, takes the focus, and closes by Escape`, async () => {
      const overlay = await mount(`<${tag} id="o" aria-label="Box"><input></${tag}>
        <u-button commandfor="o" command="show-modal">Open</u-button>`);
      const [opened, closed] = [next(overlay, 'u-opened'), next(overlay, 'u-closed')];
      await user.click(screen.getByText('Open'));
      await opened;
      expect([overlay.open, document.activeElement.localName]).to.eql([true, 'input']);
      await user.keyboard('{Escape}');
      await closed;
      expect([overlay.open, document.activeElement.localName]).to.eql([false, 'u-button']);
    });
  }

  it('showConfirm() gives the answer', async () => {
    const answer = showConfirm('Sure?');
    await eventually(() => expect(document.querySelector('u-dialog').open).to.equal(true));
    await user.click(document.querySelector('u-dialog > [value=ok]'));
    expect(await answer).to.equal(true);
  });

  it('a menu opens, and closes as an item is chosen', async () => {
    const menu = await mount(`<u-menu for="edit"><u-menu-item text="Cut"></u-menu-item></u-menu>
      <u-button id="edit">Edit</u-button>`);
    const [opened, triggered, closed] = ['u-opened', 'u-triggered', 'u-closed'].map((type) =>
      next(menu, type),
    );
    await user.click(screen.getByText('Edit'));
    await opened;
    await user.click(menu.firstElementChild);
    await Promise.all([triggered, closed]);
    expect(menu.open).to.equal(false);
  });

  it('a toast shows its text, and closes', async () => {
    const wasPressed = showToast('Saved', { duration: 0 });
    await eventually(() => expect(document.querySelector('u-toast').open).to.equal(true));
    await eventually(() => expect(deepText(document.body)).to.contain('Saved'));
    document.querySelector('u-toast').close();
    expect([await wasPressed, document.querySelector('u-toast')]).to.eql([false, null]);
  });
});

describe('a collection', () => {
  const row = '<template><u-listitem>{{name}}</u-listitem></template>';
  const contents = {
    'u-list-view': row,
    'u-grid-view': row,
    'u-tree-view': '',
    'u-table-view': '<u-table-column field="name" title-text="Name"></u-table-column>',
  };
  const items = Array.from({ length: 1000 }, (_, index) => ({ name: `Row ${index}.` }));
  const dataSource = async ({ start, end }) => ({ items: items.slice(start, end), count: 1000 });

  for (const [tag, content] of Object.entries(contents)) {
    for (const data of [{ model: items }, { dataSource }]) {
      it(`<${tag}> shows the first rows of its ${Object.keys(data)}`, async () => {
        const view = await mount(`<${tag} aria-label="Rows" key-of="name">${content}</${tag}>`);
        Object.assign(view, data);
        await eventually(() => expect(deepText(document.body)).to.match(/Row 0\..*Row 4\./s));
        expect(deepText(document.body)).not.to.contain('Row 999.');
      });
    }
  }

  it('a list reports the row that is clicked', async () => {
    const list = await mount(
      `<u-list-view aria-label="Rows">${row}</u-list-view><u-text-field></u-text-field>`,
    );
    list.nextElementSibling.focus();
    list.model = items;
    await updated();
    const activated = next(list, 'u-activated');
    await user.click(screen.getByText('Row 2.'));
    expect((await activated).detail.item).to.equal(items[2]);
  });
});
