import type { Args, Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { elementFrom, elementMeta } from './support/element-meta.js';
import { rows } from './support/rows.js';

export default { title: 'Elements/Page', ...elementMeta('u-page') } satisfies Meta;

const content = `
  <u-page-header slot="header" title-text="Notes"></u-page-header>
  <u-scroll-view>${rows(20)}</u-scroll-view>
  <u-toolbar slot="footer"><u-action text="New note"></u-action></u-toolbar>`;

export const Playground: StoryObj = {
  render: (args: Args) => html`<div class="viewport">${elementFrom('u-page', args, content)}</div>`,
};
