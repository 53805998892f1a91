import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { elementMeta } from './support/element-meta.js';

export default { title: 'Elements/Shape', ...elementMeta('u-shape') } satisfies Meta;

export const Playground: StoryObj = { args: { color: 'var(--u-color-orange)', radius: 'medium' } };

export const RadiiAndAspects: StoryObj = {
  render: () => html`
    <div style="display: grid; grid-template-columns: repeat(3, max-content); gap: 16px">
      ${(['inset', 'flat', 'drop-shadow'] as const).map((aspect) =>
        (['small', 'medium', 'large'] as const).map(
          (radius) => html`
            <u-shape
              color="var(--u-foreground)"
              radius=${radius}
              aspect=${aspect}
              style="width: 160px; height: 80px"
            >
              <u-label text-size="small">${radius}, ${aspect}</u-label>
            </u-shape>
          `,
        ),
      )}
    </div>
  `,
};

export const WithAPicture: StoryObj = {
  render: () => html`
    <u-shape radius="medium">
      <u-image source="samples/hills.png" versions="8 16 30" alt="Hills at sunset"></u-image>
    </u-shape>
  `,
};
