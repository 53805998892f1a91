import { html, nothing, type TemplateResult } from 'lit';
import '../text-field/define.js';
import type { TextField } from '../text-field/text-field.js';
import type { FindResult } from '../webview/engine.js';
import type { WebView } from '../webview/webview.js';
import type { Chrome } from './chrome.js';
import { renderTool } from './tool-button.js';
import type { WebViewShell } from './webview-shell.js';

/** Searches the current tab as the user types. */
export class FindBar {
  isOpen = false;

  readonly #shell: WebViewShell;
  #text = '';
  #result?: FindResult | undefined;
  /** The view that has marks, and a count of searches by which to drop late results. */
  #searched?: WebView | undefined;
  #searches = 0;
  #isShiftHeld = false;

  constructor(shell: WebViewShell) {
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

  render(chrome: Chrome): TemplateResult | typeof nothing {
    const { say, tabs } = chrome;
    if (!this.isOpen || !tabs.current?.can('find')) return nothing;
    const { activeMatch: number = 0, numberOfMatches: count } = this.#result ?? {};
    const found = count ? say('matchOf', { number, count }) : say('noMatches');
    return html`
      <div part="find-bar" role="search" aria-label=${say('findInPage')}>
        <u-text-field
          aria-label=${say('findInPage')}
          placeholder=${say('findInPage')}
          autocomplete="off"
          .value=${this.#text}
          @input=${this.#onInput}
          @keydown=${({ shiftKey }: KeyboardEvent): boolean => (this.#isShiftHeld = shiftKey)}
          @u-accepted=${(): void => this.step(this.#isShiftHeld)}
        ></u-text-field>
        <span class="count" dir="auto" role="status">${count === undefined ? nothing : found}</span>
        ${renderTool(chrome, 'previousMatch')} ${renderTool(chrome, 'nextMatch')}
        <u-button
          part="button"
          variant="flat"
          icon-name="window-close"
          aria-label=${say('close')}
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
