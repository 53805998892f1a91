import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { elementMeta } from './support/element-meta.js';
import { openedByButton } from './support/opened-by-button.js';

export default {
  title: 'Elements/Tooltip',
  ...elementMeta('u-tooltip'),
  render: openedByButton('u-tooltip', 'Archive'),
} satisfies Meta;

export const Playground: StoryObj = { args: { text: 'Moves the message out of the inbox' } };
