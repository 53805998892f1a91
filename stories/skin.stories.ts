import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { elementMeta } from './support/element-meta.js';

const content = `
  <p class="gallery">
    <u-button>Plain</u-button>
    <u-button checkable checked>Checked</u-button>
    <u-button variant="positive">Highlighted</u-button>
    <u-button disabled>Disabled</u-button>
  </p>
  <p class="gallery"><u-checkbox checked>Milk</u-checkbox> <u-switch>Sugar</u-switch></p>
  <p><u-slider aria-label="Strength"></u-slider></p>
  <p><u-text-field aria-label="Name" placeholder="Your name"></u-text-field></p>`;

export default { title: 'Elements/Skin', ...elementMeta('u-skin', content) } satisfies Meta;

export const Playground: StoryObj = {
  args: { src: 'examples/skin/skin.json' },
};

export const SomeFiles: StoryObj = {
  args: { src: 'examples/skin', files: 'button-background.9.png button-background-pressed.9.png' },
};
