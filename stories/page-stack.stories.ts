import type { Args, Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { elementFrom, elementMeta } from './support/element-meta.js';
import { folderPage } from './support/folder-pages.js';

export default { title: 'Elements/Page stack', ...elementMeta('u-page-stack') } satisfies Meta;

export const Playground: StoryObj = {
  render: (args: Args) => {
    const stack = elementFrom('u-page-stack', args, '');
    stack.append(folderPage('A', (_, next) => stack.push(next)));
    return html`<div class="viewport">${stack}</div>`;
  },
};
