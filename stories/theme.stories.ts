import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { elementMeta } from './support/element-meta.js';

const content = `
  <u-listitem-layout title-text="Inbox" subtitle-text="3 unread">
    <u-icon slot="leading" name="mail-unread"></u-icon>
    <u-button variant="positive">Open</u-button>
  </u-listitem-layout>`;

export default { title: 'Elements/Theme', ...elementMeta('u-theme', content) } satisfies Meta;

export const Playground: StoryObj = { args: { name: 'suru-dark' } };

export const Nested: StoryObj = {
  render: () => html`
    <u-theme name="suru-dark" class="stage">
      <p>Suru Dark</p>
      <u-theme name="ambiance" class="stage">
        <p>Ambiance inside it</p>
        <u-theme contrast="more" grid-unit="12">
          <u-button variant="positive">More contrast, 12 px grid</u-button>
        </u-theme>
      </u-theme>
    </u-theme>
  `,
};
