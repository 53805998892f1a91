import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { showAlert, showConfirm } from '../src/index.js';
import { elementMeta } from './support/element-meta.js';
import { openedByButton } from './support/opened-by-button.js';

export default {
  title: 'Elements/Dialog',
  ...elementMeta('u-dialog'),
  render: openedByButton('u-dialog', 'Close the document'),
} satisfies Meta;

export const Playground: StoryObj = {
  args: {
    'title-text': 'Unsaved changes',
    text: 'Save them before closing?',
    'standard-buttons': 'save discard cancel',
  },
};

export const LongText: StoryObj = {
  args: { 'title-text': 'Terms', 'standard-buttons': 'close' },
  render: openedByButton('u-dialog', 'Read the terms', '<p>A clause of the terms.</p>'.repeat(40)),
};

async function confirmDeletion(): Promise<void> {
  const options = { titleText: 'Delete file', acceptText: 'Delete', destructive: true };
  const deleted = await showConfirm('This cannot be undone.', options);
  await showAlert(deleted ? 'The file is gone.' : 'The file was kept.');
}

export const Helpers: StoryObj = {
  render: () => html`<u-button @click=${confirmDeletion}>Delete file</u-button>`,
};
