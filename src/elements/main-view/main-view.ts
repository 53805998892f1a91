import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { emit } from '../../core/emit.js';
import { text } from '../../core/property-types.js';
import { property } from '../../core/property.js';
import { SuruElement } from '../../core/suru-element.js';
import { adoptSheet, sheetFor } from '../../dom/sheets.js';
import { fillStyles } from '../../styles/fill.styles.js';
import { DocumentTitle } from './document-title.js';
import { KeyboardAvoider } from './keyboard-avoider.js';
import { pageRule, styles } from './main-view.styles.js';

/**
 * An application's window. It fills the browser's, clear of notches and the on-screen keyboard.
 *
 * @slot menu-bar - What goes at the very top.
 * @slot header - What goes above the content.
 * @slot - The content, which fills the room that is left. A side navigation or an inline drawer stands beside the rest.
 * @slot footer - What goes below the content.
 * @slot background - What lies behind everything, from edge to edge.
 * @csspart menu-bar - The box around the menu bar.
 * @csspart header - The box around the header.
 * @csspart content - The box around the content.
 * @csspart footer - The box around the footer.
 * @csspart background - The box around the background.
 * @fires {CustomEvent<{ reason: string, result: null }>} u-closing - `close()` was called (the reason is `script`), or the browser is leaving the page (`unload`). Cancel this to stay open, or to have the browser ask the user.
 * @fires {CustomEvent<{ result: null }>} u-closed - `close()` was not refused.
 */
export class MainView extends SuruElement {
  static override styles: CSSResultGroup = [fillStyles, styles];

  /** The document's title. While this is empty, the page's own stays. */
  @property(text) titleText = '';

  #listening?: AbortController;
  #isAsking = false;

  constructor() {
    super();
    new KeyboardAvoider(this);
    new DocumentTitle(this, () => this.titleText);
  }

  /** Asks to close, and says whether that was allowed. What closing means is up to `u-closed`. */
  close(): boolean {
    const isAllowed = this.#mayClose('script');
    if (isAllowed) emit(this, 'u-closed', { result: null });
    return isAllowed;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const page = this.ownerDocument;
    adoptSheet(page, sheetFor(page, pageRule));

    const { signal } = (this.#listening = new AbortController());
    const onUnload = (event: Event): void => {
      if (!this.#mayClose('unload')) event.preventDefault();
    };
    page.defaultView?.addEventListener('beforeunload', onUnload, { signal });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#listening?.abort();
  }

  protected override render(): TemplateResult {
    return html`
      <div part="background" class="filled"><slot name="background"></slot></div>
      <div class="frame">
        <div part="menu-bar"><slot name="menu-bar"></slot></div>
        <div part="header"><slot name="header"></slot></div>
        <div part="content" class="filled"><slot></slot></div>
        <div part="footer"><slot name="footer"></slot></div>
      </div>
    `;
  }

  #mayClose(reason: 'script' | 'unload'): boolean {
    if (this.#isAsking) return false;
    this.#isAsking = true;
    const isAllowed = emit(this, 'u-closing', { reason, result: null }, { cancelable: true });
    this.#isAsking = false;
    return isAllowed;
  }
}
