import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { elementMeta } from './support/element-meta.js';

export default { title: 'Elements/Slider', ...elementMeta('u-slider') } satisfies Meta;

export const Playground: StoryObj = { args: { 'aria-label': 'Volume', value: 40 } };

export const Stepped: StoryObj = { args: { 'aria-label': 'Rating', min: 1, max: 5, step: 1 } };

export const Continuous: StoryObj = {
  args: { 'aria-label': 'Opacity', 'maximum-value': 1, value: 0.25 },
};
