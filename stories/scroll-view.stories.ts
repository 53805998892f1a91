import type { Args, Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { elementFrom, elementMeta } from './support/element-meta.js';
import { rows } from './support/rows.js';

export default { title: 'Elements/Scroll view', ...elementMeta('u-scroll-view') } satisfies Meta;

function showing(content: string): StoryObj['render'] {
  return (args: Args) =>
    html`<div class="viewport">${elementFrom('u-scroll-view', args, content)}</div>`;
}

/** Scroll to see the indicator, and move the mouse to the edge for the trough and steppers. */
export const Playground: StoryObj = { render: showing(rows(30)) };

/** More than ten views of content get a thumb that a finger can drag. */
export const LongContent: StoryObj = { render: showing(rows(300)) };

export const BothAxes: StoryObj = {
  args: { 'horizontal-scrollbar-policy': 'always-on', 'vertical-scrollbar-policy': 'always-on' },
  render: showing('<div class="board" style="width: 1200px"></div>'),
};
