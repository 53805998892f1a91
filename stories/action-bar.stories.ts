import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { editingActions } from './support/actions.js';
import { elementMeta } from './support/element-meta.js';

export default {
  title: 'Elements/Action bar',
  ...elementMeta('u-action-bar', editingActions),
} satisfies Meta;

export const Playground: StoryObj = { args: { 'number-of-slots': 4 } };

export const Resizable: StoryObj = {
  args: { 'show-text': true, style: 'resize: horizontal; overflow: hidden; width: 20rem' },
};
