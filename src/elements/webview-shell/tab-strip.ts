import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import '../activity-indicator/define.js';
import '../tab-bar/define.js';
import type { TabBar } from '../tab-bar/tab-bar.js';
import { blank, shownAddress } from '../webview/addresses.js';
import type { HistoryEntry } from '../webview/engine.js';
import { cleanName } from '../webview/limits.js';
import type { WebView } from '../webview/webview.js';
import type { Commands } from './commands.js';
import { askToClose, type OpenTabs, type ShellHost } from './open-tabs.js';
import { tabTitle } from './tab-title.js';

export function pageName({ url, title }: HistoryEntry, shell: ShellHost): string {
  if (url === blank) return title || shell.localize('newTab');
  return title || cleanName(shownAddress(url).replace(/^https?:\/\/|\/$/g, ''));
}

function renderTab(view: WebView, shell: ShellHost): TemplateResult {
  const { url, offTheRecord, failure } = view;
  const name = pageName({ url, title: tabTitle(view) }, shell);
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

export function renderTabStrip(
  shell: ShellHost,
  tabs: OpenTabs,
  commands: Commands,
): TemplateResult {
  const onChange = ({ currentTarget }: Event): void => {
    shell.currentWebView = tabs.views[(currentTarget as TabBar).currentIndex];
  };
  const onClose = (event: HTMLElementEventMap['u-close-requested']): void => {
    event.preventDefault();
    const view = tabs.views[event.detail.index];
    if (view) void askToClose(shell, view);
  };
  const onReorder = ({ detail }: HTMLElementEventMap['u-reorder']): void => {
    tabs.move(detail.from, detail.to);
    shell.requestUpdate();
  };
  return html`
    <u-tab-bar
      part="tab-bar"
      reorderable
      aria-label=${shell.localize('tabs')}
      @change=${onChange}
      @u-close-requested=${onClose}
      @u-reorder=${onReorder}
    >
      ${repeat(
        tabs.views,
        (view) => view,
        (view) => renderTab(view, shell),
      )}
      <div slot="trailing">${commands.renderButton('newTab')}</div>
    </u-tab-bar>
  `;
}
