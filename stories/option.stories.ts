import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { elementFrom, elementMeta } from './support/element-meta.js';

export default { title: 'Elements/Option', ...elementMeta('u-option') } satisfies Meta;

export const Playground: StoryObj = {
  args: { text: 'Documents', 'subtitle-text': '12 files', 'icon-name': 'folder' },
  render: (args) => html`
    <u-option-selector text="Folder" expanded>
      ${elementFrom('u-option', args, '')}
      <u-option icon-name="folder-download">Downloads</u-option>
    </u-option-selector>
  `,
};
