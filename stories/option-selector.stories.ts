import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { elementMeta } from './support/element-meta.js';
import { cityOptions } from './support/options.js';

export default {
  title: 'Elements/Option selector',
  ...elementMeta('u-option-selector', cityOptions),
  args: { text: 'City' },
} satisfies Meta;

export const Playground: StoryObj = {};

export const Multiple: StoryObj = { args: { multiple: true, 'maximum-visible-items': 4 } };
