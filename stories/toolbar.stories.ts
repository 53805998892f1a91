import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { editingActions } from './support/actions.js';
import { elementMeta } from './support/element-meta.js';

export default {
  title: 'Elements/Toolbar',
  ...elementMeta('u-toolbar', `<u-label text-size="large">Notes</u-label>${editingActions}`),
} satisfies Meta;

export const Playground: StoryObj = { args: { alignment: 'trailing' } };
