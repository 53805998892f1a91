import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { elementMeta } from './support/element-meta.js';

export default { title: 'Elements/Check box', ...elementMeta('u-checkbox') } satisfies Meta;

export const Playground: StoryObj = { args: { text: 'Remember me', checked: true } };

export const Indeterminate: StoryObj = { args: { text: 'Select all', indeterminate: true } };

export const Disabled: StoryObj = { args: { text: 'Remember me', checked: true, disabled: true } };
