import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { elementMeta } from './support/element-meta.js';

export default { title: 'Elements/Button', ...elementMeta('u-button') } satisfies Meta;

export const Playground: StoryObj = { args: { text: 'Save', variant: 'positive' } };

export const Variants: StoryObj = {
  render: () => html`
    <div class="gallery">
      <u-button>Neutral</u-button>
      <u-button variant="positive">Positive</u-button>
      <u-button variant="negative">Negative</u-button>
      <u-button variant="outline">Outline</u-button>
      <u-button variant="flat">Flat</u-button>
      <u-button disabled>Disabled</u-button>
    </div>
  `,
};

export const Icons: StoryObj = {
  render: () => html`
    <div class="gallery">
      <u-button icon-name="contact-new">Add contact</u-button>
      <u-button icon-name="go-next" icon-position="trailing">Next</u-button>
      <u-button icon-name="edit-find" aria-label="Search"></u-button>
      <u-button icon-name="open-menu" variant="flat" aria-label="Menu"></u-button>
    </div>
  `,
};

export const Checkable: StoryObj = { args: { text: 'Shuffle', checkable: true, checked: true } };

export const Link: StoryObj = {
  args: { text: 'Open the palette', href: './?path=/story/tokens--palette', target: '_top' },
};

function showSubmission(event: SubmitEvent): void {
  event.preventDefault();
  const form = event.target as HTMLFormElement;
  const entries = Object.fromEntries(new FormData(form, event.submitter));
  form.querySelector('output')?.replaceChildren(JSON.stringify(entries));
}

export const InAForm: StoryObj = {
  render: () => html`
    <form class="gallery" @submit=${showSubmission}>
      <u-text-field name="note" aria-label="Note" value="Buy milk"></u-text-field>
      <u-button type="submit" name="action" value="save" variant="positive">Save</u-button>
      <u-button type="reset">Reset</u-button>
      <output></output>
    </form>
  `,
};
