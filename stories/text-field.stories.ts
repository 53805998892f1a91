import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { elementMeta } from './support/element-meta.js';

export default { title: 'Elements/Text field', ...elementMeta('u-text-field') } satisfies Meta;

export const Playground: StoryObj = { args: { 'aria-label': 'Name', placeholder: 'Name' } };

export const Kinds: StoryObj = {
  render: () => html`
    <div class="gallery">
      <u-text-field type="search" aria-label="Search" placeholder="Search">
        <u-icon slot="leading" name="edit-find"></u-icon>
      </u-text-field>
      <u-text-field type="password" aria-label="Password" password-mask-delay="1000"></u-text-field>
      <u-text-field type="number" aria-label="Weight" value="72"
        ><span slot="trailing">kg</span></u-text-field
      >
      <u-text-field aria-label="User" value="root" error-text="That name is taken."></u-text-field>
      <u-text-field aria-label="Disabled" value="Disabled" disabled></u-text-field>
    </div>
  `,
};
