import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { elementMeta } from './support/element-meta.js';

export default { title: 'Elements/Web view', ...elementMeta('u-webview') } satisfies Meta;

export const Playground: StoryObj = { args: { url: 'examples/browser/requests.html' } };
