import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { elementMeta } from './support/element-meta.js';
import { openedByButton } from './support/opened-by-button.js';

export default {
  title: 'Elements/Toast',
  ...elementMeta('u-toast'),
  render: openedByButton('u-toast', 'Delete the message'),
} satisfies Meta;

export const Playground: StoryObj = { args: { text: 'Message deleted', 'action-text': 'Undo' } };
