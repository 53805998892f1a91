import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { elementFrom, elementMeta } from './support/element-meta.js';

export default {
  title: 'Elements/Text area',
  ...elementMeta('u-text-area'),
  args: { 'aria-label': 'Notes' },
} satisfies Meta;

export const Playground: StoryObj = { args: { placeholder: 'Notes' } };

export const AutoSize: StoryObj = { args: { 'auto-size': true, value: 'It grows to five lines.' } };

export const RichText: StoryObj = {
  args: {
    'text-format': 'rich-text',
    'auto-size': true,
    text: '<p>Ctrl with <b>B</b>, <i>I</i> or <u>U</u> formats.</p><ul><li>Lists<li><a href="#">Links</a></ul>',
  },
};

export const Log: StoryObj = {
  args: { 'follow-tail': true, readonly: true, rows: 8 },
  render: (args) => {
    const log = elementFrom('u-text-area', args, '');
    const addLines = (): void => {
      for (let line = 0; line < 5; line++) log.appendText(`${new Date().toISOString()}\n`);
    };
    return html`<div class="gallery">${log}<u-button @click=${addLines}>Add lines</u-button></div>`;
  },
};
