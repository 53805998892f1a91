import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { elementMeta } from './support/element-meta.js';

export default {
  title: 'Elements/Page indicator',
  ...elementMeta('u-page-indicator'),
} satisfies Meta;

export const Playground: StoryObj = { args: { count: 5, 'current-index': 1, interactive: true } };
