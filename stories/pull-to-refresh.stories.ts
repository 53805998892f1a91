import type { Args, Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { elementFrom, elementMeta } from './support/element-meta.js';
import { rows } from './support/rows.js';

export default {
  title: 'Elements/Pull to refresh',
  ...elementMeta('u-pull-to-refresh'),
} satisfies Meta;

const loadingTime = 1500;

function inScrollView(scrollViewArgs: Args, content: string, ownContent = ''): StoryObj['render'] {
  return (args: Args) => {
    const pull = elementFrom('u-pull-to-refresh', args, ownContent);
    pull.addEventListener('u-refresh', ({ detail }) =>
      detail.waitUntil(new Promise((resolve) => setTimeout(resolve, loadingTime))),
    );
    const view = elementFrom('u-scroll-view', scrollViewArgs, content);
    view.prepend(pull);
    return html`<div class="viewport">${view}</div>`;
  };
}

/** Drag the rows down and let go, or tab to the button. */
export const Playground: StoryObj = { render: inScrollView({}, rows(30)) };

export const ShortContent: StoryObj = { render: inScrollView({}, rows(2)) };

/** Where the content does not stretch, the panel slides over it. */
export const StopAtBounds: StoryObj = {
  render: inScrollView({ 'bounds-behavior': 'stop-at-bounds' }, rows(30)),
};

export const OwnContent: StoryObj = {
  render: inScrollView({}, rows(30), '<u-label>Checking for mail</u-label>'),
};
