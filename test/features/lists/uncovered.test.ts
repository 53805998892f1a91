import { expect } from '@open-wc/testing';
import '../../../src/index.js';
import { eventually, laidOut, mount } from '../../harness/support/dom.js';
import { accessibleNodes, devtools, itWithDevtools } from '../../harness/support/engine.js';

const row = '<template><span>{{name}}</span></template>';

describe('a view that was emptied while a page covered it', () => {
  for (const [name, role, content] of [
    ['list-view', 'option', row],
    ['grid-view', 'option', row],
    ['tree-view', 'treeitem', ''],
    ['table-view', 'gridcell', '<u-table-column field="name"></u-table-column>'],
  ]) {
    const title = `gives a screen reader the next rows of <u-${name}>`;
    itWithDevtools('read the accessibility tree', title, async () => {
      const page = await mount(`<div><u-${name} aria-label="Crops" selection-mode="single"
        style="height: 300px">${content}</u-${name}></div>`);
      const view = page.firstElementChild;
      const names = async () => (await accessibleNodes(role)).map((node) => node.name);
      const change = async (target, properties) => {
        Object.assign(target, properties);
        await laidOut(view);
        await names();
      };
      // Otherwise Chromium builds a new tree for each question, where a screen reader has one that lasts.
      await devtools('Accessibility.enable');
      try {
        await change(view, { model: [{ name: 'Kale' }] });
        await change(page, { inert: true, hidden: true });
        await change(view, { model: [] });
        await change(page, { inert: false, hidden: false });
        await change(view, { model: [{ name: 'Leek' }, { name: 'Pea' }] });
        await eventually(async () => expect(await names()).to.eql(['Leek', 'Pea']));
      } finally {
        await devtools('Accessibility.disable');
      }
    });
  }
});
