import { html, nothing, type TemplateResult } from 'lit';
import '../progress-bar/define.js';
import type { WebView } from '../webview/webview.js';
import type { Chrome } from './chrome.js';
import { commands, isOffered, run } from './commands.js';
import { renderHistoryLists, renderMainMenu } from './menus.js';
import { renderTool } from './tool-button.js';

function renderZoom(chrome: Chrome, { zoomFactor }: WebView): TemplateResult | typeof nothing {
  if (zoomFactor === 1 || !isOffered(chrome, commands.resetZoom)) return nothing;
  const percent = `${Math.round(zoomFactor * 100)}%`;
  const reset = (): void => {
    run(chrome, commands.resetZoom);
    chrome.shell.focus();
  };
  return html`
    <u-button
      class="zoom"
      variant="flat"
      text=${percent}
      aria-label="${percent}, ${chrome.say('resetZoom')}"
      @click=${reset}
    ></u-button>
  `;
}

function renderProgress({ say }: Chrome, { loadProgress }: WebView): TemplateResult {
  return html`
    <u-progress-bar
      part="progress"
      aria-label=${say('loadingPage')}
      ?indeterminate=${loadProgress === null}
      .value=${loadProgress ?? 0}
    ></u-progress-bar>
  `;
}

function renderMenus(chrome: Chrome, view: WebView): TemplateResult {
  const { shell, say } = chrome;
  const isOpen = !!shell.shadowRoot?.querySelector('[for=menu][open]');
  const update = (): void => shell.requestUpdate();
  return html`
    ${renderHistoryLists(chrome, view)}
    <u-menu
      for="menu"
      compact
      placement="bottom-end"
      aria-label=${say('browserMenu')}
      @focusin=${update}
      @u-closed=${update}
    >
      ${renderMainMenu(chrome, view, isOpen)}
    </u-menu>
  `;
}

export function renderToolbar(chrome: Chrome): TemplateResult {
  const view = chrome.tabs.current;
  const canStop = view && isOffered(chrome, commands.stopLoading);
  return html`
    <div part="toolbar">
      ${renderTool(chrome, 'back')} ${renderTool(chrome, 'forward')}
      ${renderTool(chrome, canStop ? 'stopLoading' : 'reload')} ${chrome.addressBar.render()}
      ${view ? renderZoom(chrome, view) : nothing}
      <slot name="toolbar"></slot>
      <u-button
        id="menu"
        part="button"
        variant="flat"
        icon-name="open-menu"
        aria-label=${chrome.say('browserMenu')}
      ></u-button>
      ${view?.loading ? renderProgress(chrome, view) : nothing}
    </div>
    ${view ? renderMenus(chrome, view) : nothing}
  `;
}
