import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { elementMeta } from './support/element-meta.js';

export default {
  title: 'Elements/Web view shell',
  ...elementMeta('u-webview-shell'),
} satisfies Meta;

export const Playground: StoryObj = { args: { url: 'examples/browser/welcome.html' } };
