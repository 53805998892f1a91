import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html, type TemplateResult } from 'lit';
import { elementFrom, elementMeta } from './support/element-meta.js';

export default {
  title: 'Elements/Menu item',
  ...elementMeta('u-menu-item'),
  render: (args): TemplateResult =>
    html`<div role="menu">${elementFrom('u-menu-item', args, '')}</div>`,
} satisfies Meta;

export const Playground: StoryObj = {
  args: {
    text: '&Star',
    'icon-name': 'starred',
    shortcut: 'Ctrl+D',
    checkable: true,
    checked: true,
  },
};
