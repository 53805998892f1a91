import { html, nothing, type TemplateResult } from 'lit';
import type { SuruElement } from '../../core/suru-element.js';
import { isOnShow } from '../../dom/flat-tree.js';
import '../toast/define.js';
import type { Toast } from '../toast/toast.js';

export interface Notice {
  readonly text: string;
  readonly action?: { readonly text: string; readonly run: () => void } | undefined;
  /** Milliseconds, or 0 to stay. */
  readonly duration?: number;
}

/** Shows an element's short messages, one at a time, in one toast. */
export class Notices {
  readonly #host: SuruElement;
  #notice?: Notice;

  constructor(host: SuruElement) {
    this.#host = host;
  }

  show(notice: Notice): void {
    this.#notice = notice;
    this.#host.requestUpdate();
    void this.#host.updateComplete.then(() => {
      if (this.#host.isConnected && isOnShow(this.#host)) this.#toast?.show(this.#notice?.text);
    });
  }

  hide(): void {
    if (this.#toast) this.#toast.open = false;
  }

  render(): TemplateResult | typeof nothing {
    if (!this.#host.isHydrated) return nothing;
    const { action, duration = 5000 } = this.#notice ?? {};
    return html`
      <u-toast
        part="notice"
        action-text=${action?.text ?? ''}
        .duration=${duration}
        @u-triggered=${(): void => action?.run()}
      ></u-toast>
    `;
  }

  get #toast(): Toast | null | undefined {
    return this.#host.shadowRoot?.querySelector('u-toast');
  }
}
