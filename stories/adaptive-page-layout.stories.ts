import type { Args, Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { elementFrom, elementMeta } from './support/element-meta.js';
import { folderPage } from './support/folder-pages.js';

export default {
  title: 'Elements/Adaptive page layout',
  ...elementMeta('u-adaptive-page-layout'),
} satisfies Meta;

/** Drag the corner of the frame to change its width. */
export const Playground: StoryObj = {
  args: { 'column-width': 30, 'maximum-columns': 3 },
  render: (args: Args) => {
    const placeholder = '<u-label slot="placeholder">Choose a folder</u-label>';
    const layout = elementFrom('u-adaptive-page-layout', args, placeholder);
    layout.append(folderPage('A', (from, next) => layout.addPageToNextColumn(from, next)));
    return html`<div class="viewport resizable">${layout}</div>`;
  },
};
