import { html, nothing, type TemplateResult } from 'lit';
import '../button/define.js';
import '../text-field/define.js';
import type { TextField } from '../text-field/text-field.js';
import type { FindResult } from '../webview/engine.js';
import type { WebView } from '../webview/webview.js';
import type { Commands } from './commands.js';
import type { ShellHost } from './open-tabs.js';

/** Searches the current tab as the user types. */
export class FindBar {
  isOpen = false;

  readonly #shell: ShellHost;
  #text = '';
  #result?: FindResult | undefined;
  /** The view in which matches are marked. */
  #searched?: WebView | undefined;
  /** Numbers the searches, so that a late result can be dropped. */
  #searches = 0;
  #isShiftHeld = false;

  constructor(shell: ShellHost) {
    this.#shell = shell;
  }

  open(): void {
    if (!this.isOpen) void this.#search();
    this.isOpen = true;
    this.#shell.requestUpdate();
    this.#shell.updateNow();
    this.#field?.focus();
    this.#field?.select();
  }

  close(): void {
    const hadFocus = this.#field?.parentElement?.matches(':focus-within');
    this.isOpen = false;
    this.reset();
    if (hadFocus) this.#shell.focus();
  }

  step(backward: boolean): void {
    if (this.isOpen) void this.#search(backward);
    else this.open();
  }

  /** Forgets the matches, and keeps the text. */
  reset(): void {
    void this.#searched?.findText('');
    this.#searched = this.#result = undefined;
    this.#searches++;
    this.#shell.requestUpdate();
  }

  render(commands: Commands): TemplateResult | typeof nothing {
    if (!this.isOpen || !this.#shell.currentWebView?.can('find')) return nothing;
    const { activeMatch: number = 0, numberOfMatches: count } = this.#result ?? {};
    const found = count
      ? this.#shell.localize('matchOf', { number, count })
      : this.#shell.localize('noMatches');
    return html`
      <div part="find-bar" role="search" aria-label=${this.#shell.localize('findInPage')}>
        <u-text-field
          aria-label=${this.#shell.localize('findInPage')}
          placeholder=${this.#shell.localize('findInPage')}
          autocomplete="off"
          .value=${this.#text}
          @input=${this.#onInput}
          @keydown=${({ shiftKey }: KeyboardEvent): boolean => (this.#isShiftHeld = shiftKey)}
          @u-accepted=${(): void => this.step(this.#isShiftHeld)}
        ></u-text-field>
        <span class="count" dir="auto" role="status">${count === undefined ? nothing : found}</span>
        ${commands.renderButton('previousMatch')} ${commands.renderButton('nextMatch')}
        <u-button
          part="button"
          variant="flat"
          icon-name="window-close"
          aria-label=${this.#shell.localize('close')}
          @click=${(): void => this.close()}
        ></u-button>
      </div>
    `;
  }

  get #field(): TextField | null | undefined {
    return this.#shell.shadowRoot?.querySelector('[part=find-bar] u-text-field');
  }

  readonly #onInput = (): void => {
    this.#text = this.#field?.value ?? '';
    void this.#search();
  };

  async #search(backward = false): Promise<void> {
    const search = ++this.#searches;
    this.#searched = this.#shell.currentWebView ?? undefined;
    const result = await this.#searched?.findText(this.#text, { backward });
    if (search !== this.#searches) return;
    this.#result = this.#text ? result : undefined;
    this.#shell.requestUpdate();
  }
}
