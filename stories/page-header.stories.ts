import type { Args, Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { elementFrom, elementMeta } from './support/element-meta.js';
import { rows } from './support/rows.js';

const actions = `
  <u-action slot="leading-actions" text="Menu" icon-name="open-menu"></u-action>
  <u-action text="Search" icon-name="edit-find"></u-action>
  <u-action text="New message" icon-name="list-add"></u-action>
  <u-action text="Settings" icon-name="preferences-system"></u-action>`;

export default {
  title: 'Elements/Page header',
  ...elementMeta('u-page-header', actions),
} satisfies Meta;

export const Playground: StoryObj = { args: { 'title-text': 'Messages', 'subtitle-text': '' } };

export const Searching: StoryObj = {
  render: () => html`
    <u-page-header>
      <u-text-field slot="contents" aria-label="Search" placeholder="Search"></u-text-field>
      <u-action text="Cancel"></u-action>
    </u-page-header>
  `,
};

/** Scroll down, and up again. The scrollbar's trough stays where it is. */
export const Sliding: StoryObj = {
  args: { 'title-text': 'Messages' },
  render: (args: Args) => {
    const scroller = elementFrom('u-scroll-view', {}, rows(40));
    const header = elementFrom('u-page-header', { ...args, slot: 'header' }, actions);
    header.flickable = scroller;
    return html`<div class="viewport"><u-page>${header}${scroller}</u-page></div>`;
  },
};
