import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { elementMeta } from './support/element-meta.js';

export default { title: 'Elements/Switch', ...elementMeta('u-switch') } satisfies Meta;

export const Playground: StoryObj = { args: { text: 'Wi-Fi', checked: true } };

export const Disabled: StoryObj = { args: { text: 'Wi-Fi', disabled: true } };
