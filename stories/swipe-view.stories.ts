import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { elementMeta } from './support/element-meta.js';

const pages = ['Current', 'Your statistics', 'Community statistics']
  .map((title) => `<section style="display: grid; place-content: center">${title}</section>`)
  .join('');

export default {
  title: 'Elements/Swipe view',
  ...elementMeta('u-swipe-view', pages),
} satisfies Meta;

export const Playground: StoryObj = { args: { style: 'height: 16rem' } };

export const Vertical: StoryObj = { args: { style: 'height: 16rem', orientation: 'vertical' } };
