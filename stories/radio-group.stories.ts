import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { elementMeta } from './support/element-meta.js';

export default {
  title: 'Elements/Radio group',
  ...elementMeta(
    'u-radio-group',
    ['Small', 'Medium', 'Large']
      .map((size) => `<u-radio value="${size}">${size}</u-radio>`)
      .join(''),
  ),
} satisfies Meta;

export const Playground: StoryObj = { args: { text: 'Size', name: 'size', value: 'Medium' } };

export const Horizontal: StoryObj = { args: { text: 'Size', orientation: 'horizontal' } };
