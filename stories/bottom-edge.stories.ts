import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html, type TemplateResult } from 'lit';
import { elementFrom, elementMeta } from './support/element-meta.js';

const composer =
  '<u-text-area aria-label="Message" placeholder="Escape closes this."></u-text-area>';

export default {
  title: 'Elements/Bottom edge',
  ...elementMeta('u-bottom-edge'),
  render: (args): TemplateResult => html`
    <div style="position: relative; height: 20rem">
      <u-label>Drag the hint up, or click it.</u-label>
      ${elementFrom('u-bottom-edge', args, composer)}
    </div>
  `,
} satisfies Meta;

export const Playground: StoryObj = { args: { text: 'Compose', 'icon-name': 'list-add' } };

/** The look that a touch screen gets by itself. */
export const Handle: StoryObj = { args: { text: 'Compose', status: 'inactive' } };
