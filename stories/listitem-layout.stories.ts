import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { elementMeta } from './support/element-meta.js';

const content = `
  <u-icon slot="leading" name="mail-unread"></u-icon>
  <u-progression-slot></u-progression-slot>`;

export default {
  title: 'Elements/List item layout',
  ...elementMeta('u-listitem-layout', content),
} satisfies Meta;

export const Playground: StoryObj = {
  args: { 'title-text': 'Inbox', 'subtitle-text': '3 unread' },
};

export const Rows: StoryObj = {
  render: () => html`
    <div class="column">
      <u-listitem-layout title-text="Title only"></u-listitem-layout>
      <u-listitem-layout title-text="A tall slot" subtitle-text="Centred, with less padding">
        <div slot="leading" class="avatar"></div>
        <u-progression-slot></u-progression-slot>
      </u-listitem-layout>
      <u-listitem-layout
        title-text="Three labels"
        subtitle-text="Aligned to the top"
        summary-text="The summary wraps onto a second line when it has to, and whatever does not fit there gives way to an ellipsis."
      >
        <div slot="leading" class="avatar"></div>
      </u-listitem-layout>
      <u-listitem-layout>
        <span slot="title">Labels with <strong>markup</strong></span>
        <u-button>Edit</u-button>
      </u-listitem-layout>
      <u-listitem-layout
        data-u-state="disabled"
        aria-disabled="true"
        title-text="Disabled row"
      ></u-listitem-layout>
    </div>
  `,
};

export const Baselines: StoryObj = {
  render: () => html`
    <div class="column">
      <u-listitem-layout title-text="Reception" subtitle-text="Mobile">
        <div slot="leading" class="avatar"></div>
        <div override-vertical-positioning="baselines">
          <u-label text-size="small">19:17</u-label>
          <u-label text-size="small">Outgoing</u-label>
        </div>
      </u-listitem-layout>
    </div>
  `,
};
