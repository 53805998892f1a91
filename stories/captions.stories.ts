import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { elementMeta } from './support/element-meta.js';

export default { title: 'Elements/Captions', ...elementMeta('u-captions') } satisfies Meta;

export const Playground: StoryObj = {
  args: { 'title-text': 'Title', 'subtitle-text': 'Subtitle' },
};

export const InARow: StoryObj = {
  render: () => html`
    <div class="column">
      <u-slots-layout>
        <u-captions slot="main" title-text="Reception" subtitle-text="Mobile"></u-captions>
        <u-captions caption-style="summary" title-text="19:17" subtitle-text="Missed"></u-captions>
      </u-slots-layout>
    </div>
  `,
};
