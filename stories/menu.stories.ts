import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { elementFrom, elementMeta } from './support/element-meta.js';
import { openedByButton, uniqueId } from './support/opened-by-button.js';

const items = `
  <u-menu-item text="&amp;Copy" icon-name="edit-copy"></u-menu-item>
  <u-menu-item text="&amp;Paste" icon-name="edit-paste" disabled></u-menu-item>
  <u-menu-separator></u-menu-separator>
  <u-menu title-text="&amp;Sort by">
    <u-menu-item group="sort" checked>Name</u-menu-item>
    <u-menu-item group="sort">Date</u-menu-item>
  </u-menu>
  <u-menu-item checkable>Show hidden files</u-menu-item>`;

export default {
  title: 'Elements/Menu',
  ...elementMeta('u-menu'),
  render: openedByButton('u-menu', 'Files', items),
} satisfies Meta;

export const Playground: StoryObj = {};

export const ContextMenu: StoryObj = {
  args: { compact: true },
  render: (args) => {
    const id = uniqueId();
    return html`
      <p id=${id} tabindex="0">Right-click here, press and hold, or press the menu key.</p>
      ${elementFrom('u-menu', { ...args, 'context-for': id }, items)}
    `;
  },
};
