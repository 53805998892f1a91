import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { elementMeta } from './support/element-meta.js';
import { rows } from './support/rows.js';

const panes = `
  <u-scroll-view aria-label="Folders" preferred-size="30%" minimum-size="12gu" collapse-below="8gu">
    ${rows(20)}
  </u-scroll-view>
  <u-scroll-view aria-label="Messages" minimum-size="12gu">${rows(40)}</u-scroll-view>`;

export default {
  title: 'Elements/Split view',
  ...elementMeta('u-split-view', panes),
} satisfies Meta;

/** Drag the handle far back, double-click it, or press Enter on it, to collapse the first pane. */
export const Playground: StoryObj = { args: { style: 'height: 20rem' } };

export const Vertical: StoryObj = { args: { orientation: 'vertical' } };
