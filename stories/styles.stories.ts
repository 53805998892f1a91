import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { defineStyles, type CheckBox, type Slider, type Style } from '../src/index.js';

export default { title: 'Styles' } satisfies Meta;

defineStyles('ambiance', { SquaryButtonStyle: ':host { border-radius: 0 }' });
defineStyles('suru-dark', {
  SquaryButtonStyle: `
    :host { border-radius: 0 }
    [part=control] { box-shadow: inset 0 0 0 var(--u-dp) var(--u-focus) }`,
});

const star: Style<CheckBox> = {
  css: '.star { place-self: center; font-size: var(--u-font-size-large); color: var(--u-focus) }',
  template: ({ checked }) => html`<span class="star">${checked ? '★' : '☆'}</span>`,
};

const pips: Style<Slider> = {
  css: `
    .pips { display: flex; align-items: center; justify-content: space-between }
    i { width: calc(2 * var(--u-gu)); aspect-ratio: 1; border-radius: 50%; background: var(--u-base) }
    .lit { background: var(--u-activity) }`,
  template: ({ value }) => html`
    <span class="pips">
      ${[0, 1, 2, 3, 4, 5].map((pip) => html`<i class=${pip <= value ? 'lit' : ''}></i>`)}
    </span>
  `,
};

/** Each theme has its own `SquaryButtonStyle`. Switch the theme to see the other. */
export const Named: StoryObj = {
  render: () => html`
    <u-button>Default</u-button>
    <u-button style-name="SquaryButtonStyle">Squary</u-button>
  `,
};

/** Templates draw these, and the keys still work. */
export const Custom: StoryObj = {
  render: () => html`
    <div class="column">
      <u-checkbox checked .customStyle=${star}>Favourite</u-checkbox>
      <u-slider aria-label="Level" max="5" step="1" value="2" .customStyle=${pips}></u-slider>
    </div>
  `,
};
