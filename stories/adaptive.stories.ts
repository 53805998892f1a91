import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { elementMeta } from './support/element-meta.js';

const variants = `
  <u-label when="+kiosk">A kiosk</u-label>
  <u-label when="narrow touch">A phone</u-label>
  <u-label when="narrow">A narrow window</u-label>
  <u-label>A wide window</u-label>`;

export default {
  title: 'Elements/Adaptive',
  ...elementMeta('u-adaptive', variants),
} satisfies Meta;

/** Resize the window, or set `selectors` to `kiosk`. */
export const Playground: StoryObj = {};
