import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { elementMeta } from './support/element-meta.js';

export default { title: 'Elements/Radio', ...elementMeta('u-radio') } satisfies Meta;

export const Playground: StoryObj = { args: { text: 'Daily', name: 'period', value: 'day' } };

export const Disabled: StoryObj = { args: { text: 'Daily', checked: true, disabled: true } };
