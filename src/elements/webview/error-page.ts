import { html, nothing, type TemplateResult } from 'lit';
import type { Word } from '../../i18n/words.js';
import '../button/define.js';
import '../icon/define.js';
import '../scroll-view/define.js';
import { isWebAddress, shownAddress } from './addresses.js';
import type { FailureCause, LoadFailure } from './engine.js';
import { cleanName } from './limits.js';
import type { WebViewBase } from './webview-base.js';

export const causeWords: Record<FailureCause, Word> = {
  'invalid-address': 'invalidAddress',
  blocked: 'addressBlocked',
  refused: 'framingRefused',
  insecure: 'pageInsecure',
  'host-not-found': 'hostNotFound',
  network: 'networkFailed',
  certificate: 'certificateFailed',
  login: 'loginFailed',
  timeout: 'loadTimedOut',
  server: 'serverFailed',
  'no-page': 'noPageCame',
  crashed: 'pageCrashed',
  engine: 'engineFailed',
};

function renderButtons(url: string, view: WebViewBase, retry: () => void): TemplateResult {
  const elsewhere = html`
    <u-button href=${url} target="_blank" rel="noopener noreferrer"
      >${view.localize('openInWindow')}</u-button
    >
  `;
  return html`
    <div class="buttons">
      <u-button variant="positive" @click=${retry}>${view.localize('tryAgain')}</u-button>
      ${isWebAddress(url) ? elsewhere : nothing}
    </div>
  `;
}

export function renderErrorPage(
  failure: LoadFailure,
  view: WebViewBase,
  retry: () => void,
): TemplateResult {
  const { url, cause, description } = failure;
  const reason = Object.hasOwn(causeWords, cause) ? causeWords[cause] : 'networkFailed';
  const isFinal = cause === 'blocked' || cause === 'invalid-address';
  return html`
    <u-scroll-view part="error">
      <div class="message">
        <u-icon name="dialog-warning"></u-icon>
        <div role="alert">
          <h2>${view.localize('pageFailed')}</h2>
          <p>${view.localize(reason)}</p>
        </div>
        <p class="detail" dir="ltr">${cleanName(shownAddress(url))}</p>
        ${description ? html`<p class="detail">${cleanName(description)}</p>` : nothing}
        ${isFinal ? nothing : renderButtons(url, view, retry)}
      </div>
    </u-scroll-view>
  `;
}
