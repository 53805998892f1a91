import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { elementMeta } from './support/element-meta.js';

const content = `
  <u-icon slot="first" name="starred"></u-icon>
  <div slot="leading" class="avatar"></div>
  <u-label slot="main" elide>The main slot takes the width that the others leave</u-label>
  <u-button slot="trailing">Trailing</u-button>
  <u-icon slot="last" name="view-more"></u-icon>`;

export default {
  title: 'Elements/Slots layout',
  ...elementMeta('u-slots-layout', content),
} satisfies Meta;

export const Positions: StoryObj = {};
