import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { elementMeta } from './support/element-meta.js';

export default {
  title: 'Elements/Activity indicator',
  ...elementMeta('u-activity-indicator'),
} satisfies Meta;

export const Playground: StoryObj = { args: { running: true } };
