// Markup that several sheets use.
export const actions = `
  <u-action text="Cut" icon-name="edit-cut"></u-action>
  <u-action text="Paste" icon-name="edit-paste" disabled></u-action>
  <u-action text="Star" icon-name="starred" checkable checked></u-action>
  <u-action text="Delete" icon-name="edit-delete"></u-action>`;

export const options = `
  <u-option>Accra</u-option>
  <u-option selected>Berlin</u-option>
  <u-option disabled>Cairo</u-option>`;

export const lines = Array.from({ length: 20 }, (_, index) => `Line ${index + 1}`).join('<br>');

export const fill = 'style="height: 100%"';

export const panel = 'background: var(--u-foreground); border: 1px solid var(--u-base)';

export const page = (title) => `
  <u-page>
    <u-page-header slot="header" title-text="${title}"></u-page-header>
    <u-label>The page of ${title}</u-label>
  </u-page>`;
