import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { elementMeta } from './support/element-meta.js';

export default { title: 'Elements/Picker', ...elementMeta('u-picker') } satisfies Meta;

export const Playground: StoryObj = {
  args: {
    'aria-label': 'Planet',
    model: 'Mercury, Venus, Earth, Mars, Jupiter, Saturn, Uranus, Neptune',
    value: 'Earth',
  },
};
