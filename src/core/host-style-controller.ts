import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import { isServer } from '../dom/is-server.js';
import { sheetFor, swapSheet } from '../dom/sheets.js';

/**
 * Keeps CSS that depends on an element's state in its shadow root. The `style` attribute belongs
 * to the page, and a strict Content-Security-Policy forbids it in templates.
 */
export class HostStyleController implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #cssText: () => string | undefined;
  #sheet?: CSSStyleSheet;

  constructor(host: ReactiveElement, cssText: () => string | undefined) {
    this.#host = host;
    this.#cssText = cssText;
    host.addController(this);
  }

  hostConnected(): void {
    // Moving to another document drops every adopted sheet.
    if (this.#sheet) this.refresh();
  }

  hostUpdate(): void {
    this.refresh();
  }

  refresh(): void {
    const root = this.#host.renderRoot as ShadowRoot | undefined;
    if (!root || isServer) return;
    const cssText = this.#cssText();
    // Even a look at a root's sheets has its cost, and a simulated DOM may have none.
    if (!(cssText || this.#sheet) || !('adoptedStyleSheets' in root)) return;
    const sheet = cssText ? sheetFor(this.#host.ownerDocument, cssText) : undefined;
    this.#sheet = swapSheet(root, this.#sheet, sheet);
  }
}
