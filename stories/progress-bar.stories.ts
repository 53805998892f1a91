import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { elementMeta } from './support/element-meta.js';

export default { title: 'Elements/Progress bar', ...elementMeta('u-progress-bar') } satisfies Meta;

export const Playground: StoryObj = { args: { value: 0.6 } };

export const Indeterminate: StoryObj = { args: { indeterminate: true } };
