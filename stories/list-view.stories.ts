import type { Args, Meta, StoryObj } from '@storybook/web-components-vite';
import { html, type TemplateResult } from 'lit';
import { elementFrom, elementMeta } from './support/element-meta.js';

export default { title: 'Elements/List view', ...elementMeta('u-list-view') } satisfies Meta;

function listOf(args: Args, content: string, properties: object = {}): TemplateResult {
  const list = elementFrom('u-list-view', { 'aria-label': 'Rows', ...args }, content);
  return html`<div class="viewport">${Object.assign(list, properties)}</div>`;
}

const numberedRows = `
  <u-action id="star" text="Star" icon-name="starred"></u-action>
  <template>
    <u-listitem trailing-actions="star">
      <u-listitem-layout title-text="Row {{item}}"></u-listitem-layout>
    </u-listitem>
  </template>`;

/** Ten million rows, from a template. Drag the thumb, or press End. */
export const Playground: StoryObj = {
  args: { model: '10000000', 'selection-mode': 'none', 'select-mode': false },
  render: (args: Args) => listOf(args, numberedRows),
};

/** Drag a handle, or press Alt with an arrow. */
export const Reordering: StoryObj = {
  args: { 'drag-mode': true },
  render: (args: Args) =>
    listOf(args, numberedRows, { model: Array.from({ length: 100 }, (_, index) => index) }),
};

export const Sections: StoryObj = {
  render: (args: Args) =>
    listOf(args, '', {
      model: Intl.supportedValuesOf('timeZone').map((zone) => zone.split('/')),
      sectionOf: ([region]: string[]) => region,
      delegate: (zone: string[]) => html`
        <u-listitem>
          <u-listitem-layout
            .titleText=${zone.at(-1)?.replaceAll('_', ' ') ?? ''}
          ></u-listitem-layout>
        </u-listitem>
      `,
    }),
};

export const Horizontal: StoryObj = {
  args: { model: '1000', orientation: 'horizontal', 'selection-mode': 'single' },
  render: (args: Args) =>
    listOf(args, '<template><u-label style="padding: 32px">Column {{item}}</u-label></template>'),
};
