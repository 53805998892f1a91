import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { builtInIcons } from '../src/elements/icon/built-in-icons.js';
import { registerIcons } from '../src/index.js';
import { elementMeta } from './support/element-meta.js';

export default { title: 'Elements/Icon', ...elementMeta('u-icon') } satisfies Meta;

export const Playground: StoryObj = {
  args: { name: 'mail-unread', label: 'Unread' },
  argTypes: { name: { control: 'select', options: Object.keys(builtInIcons) } },
};

export const BuiltIn: StoryObj = {
  render: () => html`
    <div class="gallery">
      ${Object.keys(builtInIcons).map(
        (name) => html`
          <figure>
            <u-icon name=${name} style="width: calc(3 * var(--u-gu))"></u-icon>
            <u-label text-size="small">${name}</u-label>
          </figure>
        `,
      )}
    </div>
  `,
};

registerIcons({
  diamond: { path: 'M12 2 22 12 12 22 2 12z' },
  dot: '<svg viewBox="0 0 10 10"><circle cx="5" cy="5" r="4" /></svg>',
});

export const YourOwn: StoryObj = {
  render: () => html`<u-icon name="diamond"></u-icon> <u-icon name="dot"></u-icon>`,
};
