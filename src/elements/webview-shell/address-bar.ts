import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import '../button/define.js';
import '../popover/define.js';
import '../text-field/define.js';
import type { TextField } from '../text-field/text-field.js';
import { blank, isWebAddress, originOf, shownAddress } from '../webview/addresses.js';
import type { WebView } from '../webview/webview.js';
import type { ShellHost } from './open-tabs.js';
import { addressFromInput } from './user-input.js';

const trustIcons = {
  secure: 'changes-prevent',
  notSecure: 'dialog-information',
  badCertificate: 'dialog-warning',
  unverified: 'dialog-warning',
};

/** How far the address that is shown can be trusted. Nothing is claimed until its page is there. */
function trustIn(view: WebView): keyof typeof trustIcons | undefined {
  if (!view.verified) return 'unverified';
  if (view.failure || view.isNavigating || !isWebAddress(view.url)) return undefined;
  if (view.hasBadCertificate) return 'badCertificate';
  return view.url.startsWith('https:') ? 'secure' : 'notSecure';
}

/** Shows the current tab's address, except while the user is typing another. */
export class AddressBar {
  readonly #shell: ShellHost;
  /** What the user has typed in each tab, and why it was turned down. */
  readonly #drafts = new WeakMap<WebView, { text: string; error?: string }>();
  readonly #lastAddresses = new WeakMap<WebView, string>();
  #selectsOnClick = false;

  constructor(shell: ShellHost) {
    this.#shell = shell;
  }

  focus(): void {
    this.#shell.updateNow();
    this.#field?.focus();
    this.#field?.select();
  }

  /** Drops text that the user typed and left, which could be mistaken for the new page's address. */
  dropDraft(view: WebView): void {
    const isTyping = view === this.#view && this.#field?.matches(':focus-within');
    if (!isTyping) this.#drafts.delete(view);
  }

  /** A link within the page changes its address with no load. */
  pageChanged(view: WebView): void {
    if (view.url !== this.#lastAddresses.get(view)) this.dropDraft(view);
    this.#lastAddresses.set(view, view.url);
  }

  /** Scrolls a narrow field to the end of the host name, which is the part that names its owner. */
  async revealHost(): Promise<void> {
    const field = this.#field;
    await field?.updateComplete;
    const input = field?.shadowRoot?.querySelector('input');
    const [origin] = /^\w+:\/\/[^/]*\/?/.exec(field?.value ?? '') ?? [];
    if (!field || !input || !origin || field.matches(':focus-within')) return;
    input.scrollLeft = 0;
    if (input.scrollWidth <= input.clientWidth) return;
    const width = field.positionToRectangle(origin.length).x - field.positionToRectangle(0).x;
    input.scrollLeft = width - input.clientWidth + input.clientHeight;
  }

  render(): TemplateResult {
    const view = this.#view;
    const draft = view && this.#drafts.get(view);
    const address = view && view.url !== blank ? shownAddress(view.url) : '';
    const trust = view && !draft ? trustIn(view) : undefined;
    const hint = this.#shell.searchTemplate ? 'searchOrTypeAddress' : 'typeAddress';
    return html`
      <u-text-field
        part="address"
        dir="ltr"
        aria-label=${this.#shell.localize('address')}
        placeholder=${this.#shell.localize(hint)}
        autocomplete="off"
        inputmode="url"
        input-method-hints="no-auto-uppercase no-predictive-text"
        error-text=${draft?.error ?? ''}
        .value=${live(draft?.text ?? address)}
        @input=${this.#onInput}
        @keydown=${this.#onKeyDown}
        @focusout=${(): unknown => requestAnimationFrame(() => void this.revealHost())}
        @pointerdown=${this.#onPress}
        @click=${this.#onClick}
        @u-accepted=${this.#onAccept}
      >
        ${trust ? this.#renderTrust(trust) : nothing}
      </u-text-field>
      ${trust && view ? this.#renderExplanation(trust, view) : nothing}
    `;
  }

  get #view(): WebView | null | undefined {
    return this.#shell.currentWebView;
  }

  get #field(): TextField | null | undefined {
    return this.#shell.shadowRoot?.querySelector('[part=address]');
  }

  #renderTrust(trust: keyof typeof trustIcons): TemplateResult {
    const word = this.#shell.localize(trust);
    return html`
      <u-button
        id="trust"
        slot="leading"
        variant="flat"
        icon-name=${trustIcons[trust]}
        text=${trustIcons[trust] === 'dialog-warning' ? word : ''}
        aria-label=${word}
      ></u-button>
    `;
  }

  #renderExplanation(trust: keyof typeof trustIcons, view: WebView): TemplateResult {
    return html`
      <u-popover for="trust" placement="bottom-start" aria-label=${this.#shell.localize(trust)}>
        <p>${this.#shell.localize(`${trust}Means`, { origin: originOf(view.url) })}</p>
      </u-popover>
    `;
  }

  #setDraft(draft: { text: string; error?: string } | undefined): void {
    const view = this.#view;
    if (view && draft) this.#drafts.set(view, draft);
    else if (view) this.#drafts.delete(view);
    this.#shell.requestUpdate();
  }

  readonly #onInput = (): void => this.#setDraft({ text: this.#field?.value ?? '' });

  readonly #onKeyDown = (event: KeyboardEvent): void => {
    const view = this.#view;
    if (event.key !== 'Escape' || event.isComposing || !view || !this.#drafts.has(view)) return;
    event.preventDefault();
    this.#setDraft(undefined);
    this.focus();
  };

  readonly #onPress = ({ target }: Event): void => {
    this.#selectsOnClick = target === this.#field && !this.#field?.matches(':focus-within');
  };

  readonly #onClick = (): void => {
    if (this.#selectsOnClick && !this.#field?.selectedText) this.#field?.select();
    this.#selectsOnClick = false;
  };

  readonly #onAccept = (): void => {
    const [view, text = ''] = [this.#view, this.#field?.value];
    if (!view || !text.trim()) return;
    const url = addressFromInput(text, this.#shell.searchTemplate);
    if (!url || !view.allows(url)) {
      const error = this.#shell.localize(url ? 'addressBlocked' : 'invalidAddress');
      this.#setDraft({ text, error });
      return;
    }
    this.#setDraft(undefined);
    view.load(url);
    view.focus();
  };
}
