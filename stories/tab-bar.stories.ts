import type { Args, Meta, StoryObj } from '@storybook/web-components-vite';
import { elementFrom, elementMeta } from './support/element-meta.js';

const content = `
  <u-tab closable modified>Notes</u-tab>
  <u-tab closable>Shopping list</u-tab>
  <u-tab closable><u-activity-indicator slot="leading" running></u-activity-indicator>Recipes</u-tab>
  <u-button slot="trailing" icon-name="list-add" aria-label="New tab"></u-button>
`;

function render(args: Args): HTMLElement {
  const bar = elementFrom('u-tab-bar', args, content);
  bar.addEventListener('u-close-requested', ({ detail }) => detail.tab.remove());
  bar.addEventListener('u-reorder', ({ detail: { from, to, item } }) => {
    bar.tabs[to]?.[to > from ? 'after' : 'before'](item as Node);
  });
  bar.querySelector('u-button')?.addEventListener('click', () => {
    bar.currentTab = bar.appendChild(elementFrom('u-tab', { closable: true }, 'Untitled'));
  });
  return bar;
}

export default { title: 'Elements/Tab bar', ...elementMeta('u-tab-bar'), render } satisfies Meta;

export const Playground: StoryObj = { args: { 'aria-label': 'Documents', reorderable: true } };
