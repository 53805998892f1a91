import { html, isServer, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { unsafeHTML } from 'lit/directives/unsafe-html.js';
import { HostStyleController } from '../../core/host-style-controller.js';
import { integerFrom, keyword, reflected, text } from '../../core/property-types.js';
import { property } from '../../core/property.js';
import { styler } from '../../core/styling/on-demand.js';
import { SuruElement } from '../../core/suru-element.js';
import { themeChoices, themeNamed } from '../../core/theming/registry.js';
import { adoptThemeSheet, themeSheetText } from '../../core/theming/theme-sheet.js';
import { quote, warn } from '../../core/warn.js';
import { whenLoaded } from '../../core/when-loaded.js';
import { contrasts, type Contrast } from '../../tokens/palettes.js';
import { styles } from './theme.styles.js';

/** A server cannot adopt the sheet of defined themes, so it writes a copy, which hydration skips. */
const servedCss = (): string => ((isServer as boolean) ? themeSheetText() : '');

/**
 * Themes its content. Themes nest, and each setting that is left out is inherited.
 *
 * @slot - The content to theme.
 */
export class Theme extends SuruElement {
  static override styles: CSSResultGroup = styles;

  /**
   * A built-in theme, one from `defineTheme()`, or `auto` to follow the system. Setting it also
   * paints the background and text. A name that is not defined yet takes effect once it is.
   */
  @property(reflected(text))
  get name(): 'ambiance' | 'suru-dark' | 'auto' | (string & {}) | undefined {
    return themeNamed(this.getAttribute('name'));
  }

  set name(name: string | undefined) {
    const known = themeNamed(name ?? null);
    // The attribute holds the name, since CSS chooses the theme by it.
    if (name === undefined) this.removeAttribute('name');
    else if (known ? known !== this.name : name !== this.getAttribute('name')) {
      this.setAttribute('name', known ?? name);
    }
    this.requestUpdate();
  }

  /** With `more`, every text colour reaches 4.5:1 on its ground; `auto` follows the system. */
  @property(keyword([...contrasts, 'auto'])) contrast: Contrast | 'auto' | undefined = undefined;

  /** Pixels per grid unit, which scales every size and font. */
  @property(reflected(integerFrom(1))) gridUnit: number | undefined = undefined;

  constructor() {
    super();
    new HostStyleController(this, () =>
      this.gridUnit ? `:host{--u-gu:${this.gridUnit}px}` : undefined,
    );
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (this.seesPage) adoptThemeSheet(this);
  }

  protected override willUpdate(): void {
    if (servedCss()) this.toggleAttribute('data-u-served', true);
  }

  protected override render(): TemplateResult {
    const css = servedCss();
    return html`<slot></slot>${css ? unsafeHTML(`<style id="served">${css}</style>`) : nothing}`;
  }

  protected override updated(): void {
    adoptThemeSheet(this);
    styler.module?.restyleWithin(this);
    // A later script may yet define the theme.
    whenLoaded(this, () => this.#settleName());
  }

  #settleName(): void {
    const asked = this.getAttribute('name');
    if (asked && !this.name) {
      const choices = themeChoices().join(', ');
      warn(this, `name cannot be ${quote(asked)}. Use one of ${choices}, or call defineTheme().`);
    } else if (themeSheetText()) {
      // The server's copy would keep what a new definition of the theme leaves out.
      this.renderRoot.querySelector('#served')?.remove();
    }
  }
}
