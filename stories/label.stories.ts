import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { textSizes } from '../src/tokens/sizes.js';
import { elementMeta } from './support/element-meta.js';

export default { title: 'Elements/Label', ...elementMeta('u-label') } satisfies Meta;

export const Playground: StoryObj = { args: { text: 'Hello, world', 'text-size': 'large' } };

export const Sizes: StoryObj = {
  render: () =>
    html`${textSizes.map((size) => html`<u-label text-size=${size}>${size}</u-label>`)}`,
};

const path = 'Documents/Projects/Garden/Planting plans/Spring/Revised/Vegetable beds, final.pdf';

export const Eliding: StoryObj = {
  render: () => html`
    <div class="column">
      <u-label elide="left">${path}</u-label>
      <u-label elide="middle">${path}</u-label>
      <u-label elide="right">${path}</u-label>
      <u-label maximum-line-count="2">${path} ${path}</u-label>
    </div>
  `,
};
