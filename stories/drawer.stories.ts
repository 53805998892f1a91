import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { elementFrom, elementMeta } from './support/element-meta.js';
import { openedByButton } from './support/opened-by-button.js';

const places = ['Inbox', 'Sent', 'Archive']
  .map((name) => `<u-listitem-layout title-text="${name}"></u-listitem-layout>`)
  .join('');

export default {
  title: 'Elements/Drawer',
  ...elementMeta('u-drawer'),
  render: openedByButton('u-drawer', 'Open, or swipe from the edge', places),
} satisfies Meta;

export const Playground: StoryObj = { args: { edge: 'leading' } };

export const Inline: StoryObj = {
  args: { inline: true, open: true },
  render: (args) => {
    const drawer = elementFrom('u-drawer', args, places);
    const toggle = (): void => void (drawer.open = !drawer.open);
    return html`
      <div style="display: flex; gap: 1rem; height: 14rem">
        ${drawer}
        <div><u-button @click=${toggle}>Toggle</u-button></div>
      </div>
    `;
  },
};
