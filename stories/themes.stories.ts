import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import '../src/themes/fusion/define.js';
import '../src/themes/material/define.js';
import '../src/themes/universal/define.js';
import './support/theme-builder/define.js';
import { themeSample } from './support/theme-sample.js';

export default {
  title: 'Tools/Themes',
  parameters: { controls: { disable: true } },
} satisfies Meta;

/** Change a few colours or pick them from a token file, watch their contrast, and export the theme as tokens or as a module. */
export const Builder: StoryObj = {
  name: 'Theme builder',
  render: () =>
    html`<theme-builder storage-key="suru-theme-builder">${themeSample()}</theme-builder>`,
};

function sampleIn(name: string): StoryObj {
  return { render: () => html`<u-theme class="stage" .name=${name}>${themeSample()}</u-theme>` };
}

export const Material: StoryObj = sampleIn('material');

export const Fusion: StoryObj = sampleIn('fusion');

export const Universal: StoryObj = sampleIn('universal');
