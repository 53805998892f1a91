import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { elementMeta } from './support/element-meta.js';

const content = `
  <u-listitem-layout title-text="Lunch on Friday?" subtitle-text="Swipe either way"></u-listitem-layout>
  <u-action slot="leading-actions" text="Delete" icon-name="edit-delete"></u-action>
  <u-action slot="trailing-actions" text="Edit" icon-name="document-edit"></u-action>
  <u-action slot="trailing-actions" text="Star" icon-name="starred" checkable></u-action>
  <u-label slot="expansion" style="display: block; padding: 0 16px 16px">At noon, by the river.</u-label>`;

export default {
  title: 'Elements/List item',
  ...elementMeta('u-listitem', content),
} satisfies Meta;

export const Playground: StoryObj = {};

export const Swiped: StoryObj = { args: { swiped: 'trailing' } };

export const Selecting: StoryObj = { args: { 'select-mode': true, selected: true } };

export const Expanded: StoryObj = { args: { expanded: true } };
