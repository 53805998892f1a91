import { expect } from '@open-wc/testing';
import { eventually, mount } from '../support/dom.js';
import { accessibleNodes, itWithDevtools } from '../support/engine.js';
import { click } from '../support/input.js';

const label = '<label for="control">Name</label>';

/** Each gives a page, from the function for the element's markup, and any markup that arrives late. */
const byAria = {
  'aria-label': (element) => [element('aria-label="Name"')],
  'aria-labelledby': (element) => [`<b id="name">Name</b>${element('aria-labelledby="name"')}`],
  'aria-labelledby, late': (element) => [
    element('aria-labelledby="name"'),
    '<b id="name">Name</b>',
  ],
  'aria-labelledby over a label': (element) => [
    `<b id="name">Name</b><label>Other ${element('aria-labelledby="name"')}</label>`,
  ],
};
const byLabel = {
  'a label beside it': (element) => [label + element('')],
  'a label that is late': (element) => [element(''), label],
  'a label around it': (element) => [`<label>Name ${element('')}</label>`],
  'two labels': (element) => [
    `<label for="control">Na</label><label>me ${element('')}</label>`,
    '',
    'Na me',
  ],
};

/**
 * Checks the name and description in the browser's accessibility tree, for each way to give them.
 *
 * - `markup` is given attributes for the element, and `role` is that of the node to look at.
 * - `states` has attributes that make it show more, such as an inner button. Any `error-text` is `Wrong`.
 * - `isModal` has the words put inside it, since a browser reads none that are inert.
 */
export function isNamedAndDescribed(markup, { role, states = [''], takesLabels = true, isModal }) {
  const expectNode = (name, description, way) =>
    eventually(async () => {
      const nodes = await accessibleNodes(role);
      const found = nodes.map((node) => [node.name.trim(), node.description ?? '']);
      expect(found, way).to.eql([[name, description]]);
    });

  function add(root, words) {
    root.insertAdjacentHTML('beforeend', words);
    if (isModal) root.querySelector('#control').append(...root.querySelectorAll('#name, #help'));
  }

  for (const state of states) {
    const error = state.includes('error-text') ? 'Wrong' : '';
    const element = (attributes) => markup(`id="control" ${state} ${attributes}`);
    const title = `has just the name and description that it is given${state && `, with ${state}`}`;

    itWithDevtools('read the accessibility tree', title, async () => {
      for (const [way, page] of Object.entries({ ...byAria, ...(takesLabels && byLabel) })) {
        const [first, late = '', name = 'Name'] = page(element);
        const root = await mount(`<div>${first}</div>`);
        // A clear button shows only with the focus.
        if (state.includes('value=')) await click(root.querySelector('#control'));
        add(root, late);
        await expectNode(name, error, way);
        root.remove();
      }

      const root = await mount(
        `<div>${element('aria-label="Name" aria-describedby="help"')}</div>`,
      );
      for (const help of ['Help', 'Other help']) {
        add(root, `<p id="help">${help}</p>`);
        await expectNode('Name', `${help} ${error}`.trim(), 'aria-describedby');
        root.querySelector('#help').remove();
      }
      await expectNode('Name', error, 'with the help gone');
    });
  }
}
