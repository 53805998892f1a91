import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { elementFrom, elementMeta } from './support/element-meta.js';
import { uniqueId } from './support/opened-by-button.js';

export default { title: 'Elements/Action', ...elementMeta('u-action') } satisfies Meta;

export const Playground: StoryObj = {
  args: { text: '&Star', 'icon-name': 'starred', shortcut: 'Ctrl+D', checkable: true },
  render: (args) => {
    const [action, button] = [elementFrom('u-action', args, ''), uniqueId()];
    return html`
      <div class="gallery">
        ${action}
        <u-button .action=${action}></u-button>
        <u-action-bar .actions=${[action]}></u-action-bar>
        <u-button id=${button}>Menu</u-button>
        <u-menu for=${button}><u-menu-item .action=${action}></u-menu-item></u-menu>
      </div>
    `;
  },
};
