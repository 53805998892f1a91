import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { languageOf } from '../../i18n/words-controller.js';
import '../button/define.js';
import '../progress-bar/define.js';
import '../scroll-view/define.js';
import type { Download } from '../webview/engine.js';
import { cleanName } from '../webview/limits.js';
import type { WebViewBase } from '../webview/webview-base.js';

const units = ['byte', 'kilobyte', 'megabyte', 'gigabyte', 'terabyte'];

function formatSize(bytes: number, language: string): string {
  const power = Math.min(Math.floor(Math.log10(Math.max(bytes, 1)) / 3), units.length - 1);
  return (bytes / 1000 ** power).toLocaleString(language || undefined, {
    style: 'unit',
    unit: units[power],
    unitDisplay: power === 0 ? 'long' : 'short',
    maximumFractionDigits: 1,
  });
}

function isUnderWay({ state }: Download): boolean {
  return state === 'in-progress';
}

/** The list of downloads, and the toolbar's button for it. They are there from the first download on. */
export class DownloadsPanel {
  /** Newest first. */
  list: readonly Download[] = [];

  readonly #shell: WebViewBase;
  #isOpen = false;

  constructor(shell: WebViewBase) {
    this.#shell = shell;
  }

  /** Lists a download that is new, and shows the list without taking the focus from the page. */
  note(download: Download): void {
    if (this.list.includes(download)) return;
    this.list = [download, ...this.list];
    this.#setOpen(true);
  }

  renderButton(): TemplateResult | typeof nothing {
    if (this.list.length === 0) return nothing;
    const label = this.#shell.localize('downloads');
    return html`
      <u-button
        id="downloads"
        part="button"
        variant="flat"
        icon-name="folder-download"
        aria-label=${label}
        aria-expanded=${this.#isOpen}
        title=${label}
        @click=${(): void => this.#setOpen(!this.#isOpen)}
      ></u-button>
    `;
  }

  render(): TemplateResult | typeof nothing {
    if (!this.#isOpen) return nothing;
    return html`
      <div part="downloads" role="group" aria-label=${this.#shell.localize('downloads')}>
        <u-scroll-view>
          <ul>
            ${repeat(
              this.list,
              (download) => download,
              (download) => this.#renderDownload(download),
            )}
          </ul>
        </u-scroll-view>
        <u-button
          variant="flat"
          text=${this.#shell.localize('clearDownloads')}
          ?disabled=${this.list.every(isUnderWay)}
          @click=${this.#clear}
        ></u-button>
      </div>
    `;
  }

  #renderDownload(download: Download): TemplateResult {
    const name = cleanName(download.fileName);
    return html`
      <li>
        <div title=${download.path ?? ''}>
          <bdi>${name}</bdi>
          <div class="outcome">${this.#describe(download)}</div>
        </div>
        ${isUnderWay(download) ? this.#renderProgress(download, name) : nothing}
      </li>
    `;
  }

  #renderProgress(download: Download, name: string): TemplateResult {
    const { receivedBytes, totalBytes } = download;
    return html`
      <u-button
        variant="flat"
        icon-name="window-close"
        aria-label=${this.#shell.localize('cancelDownload', { name })}
        @click=${(): void => this.#cancel(download)}
      ></u-button>
      <u-progress-bar
        aria-label=${name}
        ?indeterminate=${!totalBytes}
        .value=${totalBytes ? receivedBytes / totalBytes : 0}
      ></u-progress-bar>
    `;
  }

  #describe({ state, receivedBytes, totalBytes, description }: Download): string {
    const shell = this.#shell;
    const received = formatSize(receivedBytes, languageOf(shell));
    if (state === 'completed') return shell.localize('downloadSaved', { size: received });
    if (state === 'cancelled') return shell.localize('downloadCancelled');
    if (state === 'failed')
      return [shell.localize('downloadFailed'), description].filter(Boolean).join(': ');
    if (!totalBytes) return received;
    const total = formatSize(totalBytes, languageOf(shell));
    return shell.localize('downloadProgress', { received, total });
  }

  #setOpen(isOpen: boolean): void {
    this.#isOpen = isOpen;
    this.#shell.requestUpdate();
  }

  #cancel(download: Download): void {
    // The button that has the focus is about to go.
    this.#shell.shadowRoot?.getElementById('downloads')?.focus();
    download.cancel();
  }

  readonly #clear = (): void => {
    this.list = this.list.filter(isUnderWay);
    this.#setOpen(this.list.length > 0);
    this.#shell.focus();
  };
}
