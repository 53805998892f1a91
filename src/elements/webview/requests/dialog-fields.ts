import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import '../../radio-group/define.js';
import '../../slider/define.js';
import '../../text-field/define.js';
import type { TextField } from '../../text-field/text-field.js';
import { cleanName } from '../limits.js';
import type { WebViewBase } from '../webview-base.js';
import type { Choice } from './types.js';

export const hexColor = /^#[\da-f]{6}$/i;

/** The fields of one dialog, and what the user has put in them. */
export class DialogFields {
  readonly #values = new Map<string, string>();
  readonly #view: WebViewBase;

  constructor(view: WebViewBase) {
    this.#view = view;
  }

  get(name: string, initial = ''): string {
    if (!this.#values.has(name)) this.#values.set(name, initial);
    return this.#values.get(name) as string;
  }

  text(name: string, label: string, type: 'text' | 'password' = 'text'): TemplateResult {
    return html`
      <u-text-field
        name=${name}
        type=${type}
        aria-label=${label}
        placeholder=${name === 'text' ? '' : label}
        autocomplete="off"
        .value=${live(this.get(name))}
        @input=${this.#keep(name)}
        @focus=${({ target }: Event): void => (target as TextField).select()}
      ></u-text-field>
    `;
  }

  choice(choices: readonly Choice[], label: string): TemplateResult {
    return html`
      <u-radio-group
        aria-label=${label}
        .value=${this.get('choice', choices[0]?.id)}
        @change=${this.#keep('choice')}
      >
        ${choices.map(({ id, name }) => html`<u-radio value=${id}>${cleanName(name)}</u-radio>`)}
      </u-radio-group>
    `;
  }

  color(): TemplateResult {
    const typed = this.get('color');
    if (hexColor.test(typed)) this.#values.set('shown', typed);
    const color = this.get('shown', '#'.padEnd(7, '0'));
    const channel = (word: 'red' | 'green' | 'blue', index: number): TemplateResult => {
      const start = 1 + index * 2;
      const onInput = ({ target }: Event): void => {
        const level = Math.round(Number((target as HTMLInputElement).value));
        const digits = level.toString(16).padStart(2, '0');
        this.#set('color', color.slice(0, start) + digits + color.slice(start + 2));
      };
      return html`
        <label>
          <span>${this.#view.localize(word)}</span>
          <u-slider
            max="255"
            step="1"
            .value=${parseInt(color.slice(start, start + 2), 16)}
            @input=${onInput}
          ></u-slider>
        </label>
      `;
    };
    return html`
      <svg class="swatch" aria-hidden="true"><rect width="100%" height="100%" fill=${color} /></svg>
      ${(['red', 'green', 'blue'] as const).map(channel)}
      ${this.text('color', this.#view.localize('colorCode'))}
    `;
  }

  #keep(name: string): (event: Event) => void {
    return ({ currentTarget }) => this.#set(name, (currentTarget as HTMLInputElement).value);
  }

  #set(name: string, value: string): void {
    this.#values.set(name, value);
    this.#view.requestUpdate();
  }
}
