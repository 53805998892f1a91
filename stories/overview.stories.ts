import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html, type TemplateResult } from 'lit';
import { groups, guideOf } from '../scripts/manual/guides.js';
import { docsAddress } from './support/manual/links.js';
import './support/overview.css';

export default { title: 'Overview' } satisfies Meta;

const applications = {
  inbox: 'A mail client, with swipe actions, selection and columns',
  files: 'A file manager, with a tree, a table and a grid',
  recipes: 'A list whose rows grow into pages',
  report: 'A whole form, with its errors',
  settings: 'Rows, toggles and sliders',
  editor: 'A text editor, with menus, tabs and files',
  'image-viewer': 'Opening, zooming and panning pictures',
  browser: 'A tabbed web browser',
  skin: 'Controls drawn from images',
};

function tile(element: string): TemplateResult {
  return html`
    <li>
      <a href=${docsAddress(`docs/elements/${guideOf(element).name}.md`)} target="_top">
        <span class="thumbnail"
          ><img src="docs/images/${element}.png" alt="" loading="lazy"
        /></span>
        u-${element}
      </a>
    </li>
  `;
}

export const Overview: StoryObj = {
  render: () => html`
    <div class="overview">
      <h1>suru-elements</h1>
      <p>
        Ubuntu's UI toolkit as custom elements, for plain HTML and for any framework. Begin with
        <a href=${docsAddress('docs/getting-started.md')} target="_top">Getting started</a>, or
        <a href=${docsAddress('docs/tutorial.md')} target="_top">build your first application</a>.
      </p>

      <h2>Example applications</h2>
      <ul class="tiles">
        ${Object.entries(applications).map(
          ([name, purpose]) => html`
            <li>
              <a href="examples/${name}.html" target="_blank"><b>${name}</b> ${purpose}</a>
            </li>
          `,
        )}
      </ul>

      ${groups.map(
        ({ title, guides }) => html`
          <h2>${title}</h2>
          <ul class="tiles">
            ${guides.flatMap(({ elements }) => elements).map(tile)}
          </ul>
        `,
      )}
    </div>
  `,
};
