import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { elementMeta } from './support/element-meta.js';
import { openedByButton } from './support/opened-by-button.js';

export default {
  title: 'Elements/Popover',
  ...elementMeta('u-popover'),
  render: openedByButton('u-popover', 'Details', 'Last saved a minute ago, on this device.'),
} satisfies Meta;

export const Playground: StoryObj = {};

export const Rows: StoryObj = {
  args: { placement: 'bottom' },
  render: openedByButton(
    'u-popover',
    'Accounts',
    `<u-listitem-layout title-text="Home" subtitle-text="3 unread"></u-listitem-layout>
    <u-listitem-layout title-text="Work" subtitle-text="Up to date"></u-listitem-layout>`,
  ),
};
