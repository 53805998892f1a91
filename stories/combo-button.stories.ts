import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { elementMeta } from './support/element-meta.js';

export default {
  title: 'Elements/Combo button',
  ...elementMeta(
    'u-combo-button',
    '<u-button variant="flat">Reply to all</u-button><u-button variant="flat">Forward</u-button>',
  ),
} satisfies Meta;

export const Playground: StoryObj = { args: { text: 'Reply' } };

export const Expanded: StoryObj = { args: { text: 'Reply', variant: 'positive', expanded: true } };
