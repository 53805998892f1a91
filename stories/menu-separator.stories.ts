import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { elementMeta } from './support/element-meta.js';

export default {
  title: 'Elements/Menu separator',
  ...elementMeta('u-menu-separator'),
} satisfies Meta;

export const Playground: StoryObj = {
  render: () => html`
    <div role="menu">
      <u-menu-item>Save</u-menu-item>
      <u-menu-separator></u-menu-separator>
      <u-menu-item>Quit</u-menu-item>
    </div>
  `,
};
