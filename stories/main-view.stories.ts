import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { elementMeta } from './support/element-meta.js';

const areas = `
  <u-menu-bar slot="menu-bar">
    <u-menu title-text="File"><u-menu-item text="Open"></u-menu-item></u-menu>
  </u-menu-bar>
  <u-toolbar slot="header" aria-label="Document">
    <u-action text="New" icon-name="list-add"></u-action>
  </u-toolbar>
  <u-text-area aria-label="Text" placeholder="The content fills the rest."></u-text-area>
  <u-label slot="footer" style="padding: var(--u-gu)">Ready</u-label>`;

export default { title: 'Elements/Main view', ...elementMeta('u-main-view', areas) } satisfies Meta;

export const Playground: StoryObj = { args: { style: 'height: 20rem' } };
