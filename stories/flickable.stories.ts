import type { Args, Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { elementFrom, elementMeta } from './support/element-meta.js';
import { positionPlot } from './support/position-plot.js';
import { rows } from './support/rows.js';

export default { title: 'Elements/Flickable', ...elementMeta('u-flickable') } satisfies Meta;

function slider(min: number, max: number, step: number): object {
  return { control: { type: 'range', min, max, step } };
}

/** Drag the list, or flick it with the buttons, and change its physics in the controls. */
export const Playground: StoryObj = {
  args: {
    'flick-deceleration': 1500,
    'maximum-flick-velocity': 2500,
    'bounds-behavior': 'drag-and-overshoot-bounds',
    rebound: '',
    'press-delay': 0,
    'touch-physics': 'native',
  },
  argTypes: {
    'flick-deceleration': slider(100, 8000, 100),
    'maximum-flick-velocity': slider(250, 10_000, 250),
    'press-delay': slider(0, 1000, 50),
    rebound: {
      control: 'select',
      options: ['', '150ms out-quad', '1s out-bounce', '1s out-elastic'],
    },
  },
  render: (args: Args) => {
    const flickable = elementFrom('u-flickable', args, rows(80));
    return html`
      <div class="gallery">
        <div class="viewport">
          ${flickable}<u-scrollbar .flickableItem=${flickable}></u-scrollbar>
        </div>
        ${positionPlot(flickable)}
        <u-button @click=${(): void => flickable.flick(0, 2000)}>Flick back</u-button>
        <u-button @click=${(): void => flickable.flick(0, -2000)}>Flick on</u-button>
      </div>
    `;
  },
};

export const BothAxes: StoryObj = {
  render: () => html`
    <div class="viewport">
      <u-flickable content-width="1200" content-height="1200"
        ><div class="board"></div
      ></u-flickable>
    </div>
  `,
};

/** At its ends, the inner list hands the drag to the outer one. */
export const Nested: StoryObj = {
  render: () => html`
    <div class="viewport">
      <u-flickable>
        <u-listitem-layout title-text="Outer"></u-listitem-layout>
        <u-theme name="suru-dark">
          ${elementFrom('u-flickable', { style: 'height: 150px' }, rows(6))}
        </u-theme>
        <div class="board"></div>
      </u-flickable>
    </div>
  `,
};
