import { html, nothing, type TemplateResult } from 'lit';
import type { Requests } from '../../collection/requests.js';
import type { WordsController } from '../../i18n/words-controller.js';
import { addWords } from '../../i18n/words.js';
import type { ListContext } from './list-context.js';

addWords({ rowsNotLoaded: 'The rows could not be loaded.', tryAgain: 'Try again' });

interface NoticeOwner extends ListContext {
  readonly requests: Requests;
  readonly words: WordsController;
}

function renderFailure({ host, requests, words }: NoticeOwner): TemplateResult {
  const retry = (): void => {
    const root = host.shadowRoot;
    const hadFocus = !!root?.activeElement;
    requests.retry();
    // The button is about to go.
    if (hadFocus) root.querySelector<HTMLElement>('.window')?.focus({ preventScroll: true });
  };
  return html`
    <div part="failure" role="alert">
      <span>${words.get('rowsNotLoaded')}</span>
      <button part="retry" type="button" @click=${retry}>${words.get('tryAgain')}</button>
    </div>
  `;
}

function renderReason(list: NoticeOwner): TemplateResult | typeof nothing {
  const { host, data, requests, words } = list;
  if (requests.failure) return renderFailure(list);
  if (!host.isHydrated) return nothing;
  if (data.items.count > 0) return requests.isLoading ? html`<div class="busy"></div>` : nothing;
  return requests.isLoading
    ? html`<div class="waiting" role="progressbar" aria-label=${words.get('busy')}></div>`
    : html`<div part="empty"><slot name="empty"></slot></div>`;
}

/** Says why rows are missing: there are none, they are on their way, or they failed to come. */
export function renderNotice(list: NoticeOwner, more?: TemplateResult): TemplateResult {
  return html`<div class="notice">${renderReason(list)}${more}</div>`;
}

declare module '../../i18n/words.js' {
  interface Words {
    rowsNotLoaded: string;
    tryAgain: string;
  }
}
