import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html, type TemplateResult } from 'lit';
import { colors, paletteValues, valueSets } from '../src/index.js';
import { kebabCase, paletteToken } from '../src/tokens/names.js';

export default {
  title: 'Tools/Tokens',
  parameters: { controls: { disable: true } },
} satisfies Meta;

function swatch(token: string): TemplateResult {
  return html`<span class="swatch" title=${token} style="background: var(${token})"></span>`;
}

/** Every palette value in every value set, for the theme and contrast in the toolbar. */
export const Palette: StoryObj = {
  render: () => html`
    <table class="palette">
      <tr>
        <th scope="col">--u-<var>set</var>-<var>value</var></th>
        ${valueSets.map((set) => html`<th scope="col">${kebabCase(set)}</th>`)}
      </tr>
      ${paletteValues.map(
        (value) => html`
          <tr>
            <th scope="row">${kebabCase(value)}</th>
            ${valueSets.map((set) => html`<td>${swatch(paletteToken(value, set))}</td>`)}
          </tr>
        `,
      )}
    </table>
  `,
};

export const ColorSet: StoryObj = {
  name: 'Colour set',
  render: () => html`
    <div class="gallery">
      ${Object.entries(colors).map(
        ([name, color]) => html`<figure>${swatch(`--u-color-${name}`)} ${name} ${color}</figure>`,
      )}
    </div>
  `,
};

/** The same markup in each state, coloured by the automatic tokens alone. */
export const States: StoryObj = {
  render: () => html`
    <div class="column">
      ${valueSets
        .map(kebabCase)
        .map(
          (set) => html`
            <u-listitem-layout
              data-u-state=${set}
              aria-disabled=${set.includes('disabled')}
              title-text='data-u-state="${set}"'
              style="background: var(--u-background)"
            >
              ${swatch('--u-base')}
            </u-listitem-layout>
          `,
        )}
    </div>
  `,
};
