import type { Args, Meta, StoryObj } from '@storybook/web-components-vite';
import { elementFrom, elementMeta } from './support/element-meta.js';

export default {
  title: 'Elements/Tab',
  ...elementMeta('u-tab'),
  render: (args: Args): HTMLElement => {
    const bar = elementFrom('u-tab-bar', { 'aria-label': 'Documents' }, '<u-tab>Recipes</u-tab>');
    bar.prepend(elementFrom('u-tab', args, ''));
    return bar;
  },
} satisfies Meta;

export const Playground: StoryObj = {
  args: { text: 'Notes', 'icon-name': 'folder', closable: true, modified: true },
};
