import { html, nothing, type TemplateResult } from 'lit';
import '../progress-bar/define.js';
import type { WordsController } from '../../i18n/words-controller.js';
import type { WebView } from '../webview/webview.js';
import type { AddressBar } from './address-bar.js';
import type { Commands } from './commands.js';
import type { TabsHost } from './open-tabs.js';

function renderZoom(
  shell: TabsHost,
  commands: Commands,
  words: WordsController,
): TemplateResult | typeof nothing {
  const { zoomFactor = 1 } = shell.currentWebView ?? {};
  if (zoomFactor === 1 || !commands.isOffered('resetZoom')) return nothing;
  const percent = `${Math.round(zoomFactor * 100)}%`;
  const reset = (): void => {
    commands.run('resetZoom');
    shell.focus();
  };
  return html`
    <u-button
      class="zoom"
      variant="flat"
      text=${percent}
      aria-label="${percent}, ${words.get('resetZoom')}"
      @click=${reset}
    ></u-button>
  `;
}

function renderProgress({ loadProgress }: WebView, words: WordsController): TemplateResult {
  return html`
    <u-progress-bar
      part="progress"
      aria-label=${words.get('loadingPage')}
      ?indeterminate=${loadProgress === null}
      .value=${loadProgress ?? 0}
    ></u-progress-bar>
  `;
}

export function renderToolbar(
  shell: TabsHost,
  addressBar: AddressBar,
  commands: Commands,
  words: WordsController,
): TemplateResult {
  const view = shell.currentWebView;
  const canStop = view && commands.isOffered('stopLoading');
  return html`
    <div part="toolbar">
      ${commands.renderButton('back')} ${commands.renderButton('forward')}
      ${commands.renderButton(canStop ? 'stopLoading' : 'reload')} ${addressBar.render()}
      ${renderZoom(shell, commands, words)}
      <slot name="toolbar"></slot>
      <u-button
        id="menu"
        part="button"
        variant="flat"
        icon-name="open-menu"
        aria-label=${words.get('browserMenu')}
      ></u-button>
      ${view?.loading ? renderProgress(view, words) : nothing}
    </div>
  `;
}
