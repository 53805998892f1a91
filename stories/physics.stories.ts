import type { Args, Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import '../src/index.js';
import { positionPlot } from './support/position-plot.js';

export default { title: 'Tools/Physics' } satisfies Meta;

const rowCount = 80;

function slider(min: number, max: number, step: number): object {
  return { control: { type: 'range', min, max, step } };
}

function choice(...options: string[]): object {
  return { control: 'select', options };
}

/** Drag the list, or flick it with the buttons, and change its physics in the controls. */
export const Physics: StoryObj = {
  args: {
    flickDeceleration: 1500,
    maximumFlickVelocity: 2500,
    boundsBehavior: 'drag-and-overshoot-bounds',
    rebound: '',
    pressDelay: 0,
    touchPhysics: 'native',
  },
  argTypes: {
    flickDeceleration: slider(100, 8000, 100),
    maximumFlickVelocity: slider(250, 10_000, 250),
    boundsBehavior: choice('drag-and-overshoot-bounds', 'drag-over-bounds', 'stop-at-bounds'),
    rebound: choice('', '150ms out-quad', '1s out-bounce', '1s out-elastic'),
    pressDelay: slider(0, 1000, 50),
    touchPhysics: choice('native', 'toolkit'),
  },
  render: (args: Args) => {
    const flickable = Object.assign(document.createElement('u-flickable'), args);
    for (let number = 1; number <= rowCount; number++) {
      const row = document.createElement('u-listitem-layout');
      flickable.append(Object.assign(row, { titleText: `Row ${number}` }));
    }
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
