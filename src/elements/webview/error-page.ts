import { html, nothing, type TemplateResult } from 'lit';
import type { Word } from '../../i18n/words.js';
import '../button/define.js';
import '../icon/define.js';
import '../scroll-view/define.js';
import { isWebAddress, shownAddress } from './addresses.js';
import type { FailureCause, LoadFailure } from './engine.js';
import { clipName } from './limits.js';
import type { Say } from './words.js';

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
  crashed: 'pageCrashed',
  engine: 'engineFailed',
};

function renderButtons(url: string, say: Say, retry: () => void): TemplateResult {
  const elsewhere = html`
    <u-button href=${url} target="_blank" rel="noopener noreferrer"
      >${say('openInWindow')}</u-button
    >
  `;
  return html`
    <div class="buttons">
      <u-button variant="positive" @click=${retry}>${say('tryAgain')}</u-button>
      ${isWebAddress(url) ? elsewhere : nothing}
    </div>
  `;
}

export function renderErrorPage(failure: LoadFailure, say: Say, retry: () => void): TemplateResult {
  const { url, cause, description } = failure;
  const isFinal = cause === 'blocked' || cause === 'invalid-address';
  return html`
    <u-scroll-view part="error">
      <div class="message">
        <u-icon name="dialog-warning"></u-icon>
        <div role="alert">
          <h2>${say('pageFailed')}</h2>
          <p>${say(Object.hasOwn(causeWords, cause) ? causeWords[cause] : 'networkFailed')}</p>
        </div>
        <p class="detail" dir="ltr">${clipName(shownAddress(url))}</p>
        ${description ? html`<p class="detail">${clipName(description)}</p>` : nothing}
        ${isFinal ? nothing : renderButtons(url, say, retry)}
      </div>
    </u-scroll-view>
  `;
}
