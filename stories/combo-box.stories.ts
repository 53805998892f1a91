import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { elementMeta } from './support/element-meta.js';
import { cityOptions } from './support/options.js';

export default {
  title: 'Elements/Combo box',
  ...elementMeta('u-combo-box', cityOptions),
  args: { 'aria-label': 'City' },
} satisfies Meta;

export const Playground: StoryObj = { args: { 'maximum-visible-items': 5 } };

export const Filterable: StoryObj = { args: { filterable: true, placeholder: 'Type a city' } };
