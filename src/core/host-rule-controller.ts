import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import { ownSheet } from '../dom/sheets.js';

type Declarations = Record<string, string | undefined>;

/**
 * Keeps declarations in a `:host` rule of the element's own. `HostStyleController` shares its sheets
 * and never frees them, which does not suit values without number, such as the sizes of photographs.
 */
export class HostRuleController implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #declarations: () => Declarations;
  #sheet?: CSSStyleSheet;

  constructor(host: ReactiveElement, declarations: () => Declarations) {
    this.#host = host;
    this.#declarations = declarations;
    host.addController(this);
  }

  hostConnected(): void {
    // Moving to another document drops every adopted sheet.
    if (this.#sheet) this.hostUpdate();
  }

  hostUpdate(): void {
    const root = this.#host.shadowRoot;
    const declarations = Object.entries(this.#declarations());
    const isNeeded = this.#sheet || declarations.some(([, value]) => value);
    if (!root || !isNeeded) return;
    this.#sheet = ownSheet(root, this.#sheet);
    if (!this.#sheet) return;
    // WebKit ignores changes to a rule that it has already applied, so start a new one.
    this.#sheet.replaceSync(':host{}');
    const { style } = this.#sheet.cssRules[0] as CSSStyleRule;
    for (const [name, value = ''] of declarations) style.setProperty(name, value);
  }
}
