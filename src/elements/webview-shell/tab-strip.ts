import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import '../activity-indicator/define.js';
import '../tab-bar/define.js';
import type { TabBar } from '../tab-bar/tab-bar.js';
import { blank, shownAddress } from '../webview/addresses.js';
import type { HistoryEntry } from '../webview/engine.js';
import { clipName } from '../webview/limits.js';
import type { WebView } from '../webview/webview.js';
import type { Say } from '../webview/words.js';
import type { Chrome } from './chrome.js';
import { renderTool } from './tool-button.js';

export function nameOf({ url, title }: HistoryEntry, say: Say): string {
  if (url === blank) return title || say('newTab');
  return title || clipName(shownAddress(url).replace(/^https?:\/\/|\/$/g, ''));
}

function renderTab(view: WebView, say: Say): TemplateResult {
  const { url, pageTitle, offTheRecord, failure } = view;
  const name = nameOf({ url, title: pageTitle }, say);
  const usualIcon = failure ? 'dialog-warning' : 'preferences-desktop-locale';
  const spinner = html`
    <u-activity-indicator slot="leading" running aria-hidden="true"></u-activity-indicator>
  `;
  // The shell's page would fetch the icon of a private tab with its own cookies.
  return html`
    <u-tab
      part="tab"
      closable
      text=${name}
      title=${name}
      icon-name=${offTheRecord ? 'view-conceal' : usualIcon}
      icon-source=${offTheRecord || !view.autoLoadImages ? '' : view.icon}
    >
      ${view.loading ? spinner : nothing}
    </u-tab>
  `;
}

export function renderTabStrip(chrome: Chrome): TemplateResult {
  const { shell, tabs, say } = chrome;
  const onChange = ({ currentTarget }: Event): void => {
    shell.currentWebView = tabs.views[(currentTarget as TabBar).currentIndex];
  };
  const onClose = (event: HTMLElementEventMap['u-close-requested']): void => {
    event.preventDefault();
    shell.closeTab(tabs.views[event.detail.index]);
  };
  const onReorder = ({ detail }: HTMLElementEventMap['u-reorder']): void => {
    tabs.move(detail.from, detail.to);
    shell.requestUpdate();
  };
  return html`
    <u-tab-bar
      part="tab-bar"
      reorderable
      aria-label=${say('tabs')}
      @change=${onChange}
      @u-close-requested=${onClose}
      @u-reorder=${onReorder}
    >
      ${repeat(
        tabs.views,
        (view) => view,
        (view) => renderTab(view, say),
      )}
      <div slot="trailing">${renderTool(chrome, 'newTab')}</div>
    </u-tab-bar>
  `;
}
