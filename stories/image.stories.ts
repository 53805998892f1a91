import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { elementMeta } from './support/element-meta.js';

export default { title: 'Elements/Image', ...elementMeta('u-image') } satisfies Meta;

export const Playground: StoryObj = {
  args: { source: 'samples/hills@30.png', alt: 'Hills at sunset' },
};

export const Versions: StoryObj = {
  render: () => html`
    ${[8, 16, 24].map(
      (gridUnit) => html`
        <u-theme grid-unit=${gridUnit}>
          <u-image source="samples/hills.png" versions="8 16 30" alt="Hills at sunset"></u-image>
          <u-label text-size="small">${gridUnit} px a grid unit</u-label>
        </u-theme>
      `,
    )}
  `,
};

const fillModes = [
  'stretch',
  'preserve-aspect-fit',
  'preserve-aspect-crop',
  'tile',
  'tile-vertically',
  'tile-horizontally',
  'pad',
] as const;

export const FillModes: StoryObj = {
  render: () => html`
    <div class="gallery">
      ${fillModes.map(
        (mode) => html`
          <figure>
            <u-image
              source="samples/hills@30.png"
              fill-mode=${mode}
              style="width: 120px; height: 120px; background: var(--u-foreground)"
            ></u-image>
            <u-label text-size="small">${mode}</u-label>
          </figure>
        `,
      )}
    </div>
  `,
};

export const Missing: StoryObj = {
  tags: ['warns'],
  render: () => html`
    <u-image source="data:,broken" alt="Hills at sunset"></u-image>
    <u-image source="data:,broken" style="width: 96px; height: 64px">
      <u-activity-indicator slot="loading" running></u-activity-indicator>
      <u-label slot="error" text-size="small">No cover</u-label>
    </u-image>
  `,
};
