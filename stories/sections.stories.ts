import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { elementMeta } from './support/element-meta.js';

export default { title: 'Elements/Sections', ...elementMeta('u-sections') } satisfies Meta;

export const Playground: StoryObj = {
  args: { 'aria-label': 'Messages', model: 'All, Unread, Starred' },
};

export const Full: StoryObj = {
  args: {
    'aria-label': 'Planets',
    model: 'Mercury, Venus, Earth, Mars, Jupiter, Saturn, Uranus, Neptune',
    'selected-index': 4,
    style: 'width: 20rem',
  },
};
