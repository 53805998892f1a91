import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { elementMeta } from './support/element-meta.js';

export default {
  title: 'Elements/Progression slot',
  ...elementMeta('u-progression-slot'),
} satisfies Meta;

export const InARow: StoryObj = {
  render: () => html`
    <div class="column">
      <u-listitem-layout title-text="Language">
        <u-progression-slot></u-progression-slot>
        <span>English</span>
      </u-listitem-layout>
    </div>
  `,
};
