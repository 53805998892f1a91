/**
 * A `:host` rule of one element's own. The `style` attribute belongs to the page, and shared sheets
 * would pile up, one for each position. What is set here outranks the page's CSS.
 */
export class HostRule {
  readonly #host: HTMLElement;
  readonly #values = new Map<string, string>();
  #sheet?: CSSStyleSheet;
  #style?: CSSStyleDeclaration;

  constructor(host: HTMLElement) {
    this.#host = host;
  }

  /** Call on each connection, because moving to another document drops every adopted sheet. */
  adopt(): void {
    const { shadowRoot, ownerDocument } = this.#host;
    if (!shadowRoot || !ownerDocument.defaultView) return;
    if (this.#sheet && shadowRoot.adoptedStyleSheets.includes(this.#sheet)) return;
    this.#sheet = new ownerDocument.defaultView.CSSStyleSheet();
    this.#sheet.insertRule(':host {}');
    this.#style = (this.#sheet.cssRules[0] as CSSStyleRule).style;
    for (const [name, value] of this.#values) this.#style.setProperty(name, value, 'important');
    shadowRoot.adoptedStyleSheets = [...shadowRoot.adoptedStyleSheets, this.#sheet];
  }

  /** `false` leaves a property to the page. */
  set(declarations: Record<string, string | false>): void {
    for (const [name, given] of Object.entries(declarations)) {
      const value = given || '';
      if (value === (this.#values.get(name) ?? '')) continue;
      this.#values.set(name, value);
      this.#style?.setProperty(name, value, 'important');
    }
  }
}
