import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { elementMeta } from './support/element-meta.js';

export default { title: 'Elements/Scrollbar', ...elementMeta('u-scrollbar') } satisfies Meta;

export const FreeStanding: StoryObj = {
  args: { orientation: 'horizontal', policy: 'always-on', size: 0.2, position: 0.3 },
};

export const OnAPlainElement: StoryObj = {
  render: () => html`
    <div id="plain" class="viewport" tabindex="0" style="overflow: auto; scrollbar-width: none">
      <div class="board"></div>
    </div>
    <u-scrollbar for="plain" policy="always-on"></u-scrollbar>
  `,
};
