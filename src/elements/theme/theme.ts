import { html, unsafeCSS, type CSSResultGroup, type TemplateResult } from 'lit';
import { HostRuleController } from '../../core/host-rule-controller.js';
import { HostStyleController } from '../../core/host-style-controller.js';
import {
  integerFrom,
  keyword,
  reflected,
  text,
  type PropertyType,
} from '../../core/property-types.js';
import { property } from '../../core/property.js';
import { styler } from '../../core/styler-loader.js';
import { SuruElement } from '../../core/suru-element.js';
import { quote, warn } from '../../core/warn.js';
import { isServer } from '../../dom/is-server.js';
import { whenLoaded } from '../../dom/when-loaded.js';
import { accentDeclarations } from '../../styles/accent.js';
import { densities, type Density } from '../../styles/density.js';
import { themeChoices, themeNamed } from '../../theming/registry.js';
import { syncThemeSheet, themeSheetText } from '../../theming/theme-sheet.js';
import { contrasts, type Contrast } from '../../tokens/palettes.js';
import { styles } from './theme.styles.js';

/** Marks where the defined themes start in the CSS that a server wrote. */
const servedMarker = '/*defined themes*/';

/** Tells suru.css to leave the element to the rules in its shadow root. */
const servedAttribute = 'data-u-served';

const colorType: PropertyType<string> = {
  allowed: 'a CSS colour, such as #7c3aed',
  parse: (input): string | undefined => {
    // Design tools often leave out the #.
    const color = text
      .parse(input)
      ?.trim()
      .replace(/^[\da-f]{6}$/i, '#$&');
    if (isServer) return color;
    const isColor = !color || CSS.supports('color', `color-mix(in srgb,${color},white)`);
    return isColor ? color : undefined;
  },
};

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

  /** The theme from `defineTheme()` that `auto` stands for while the system is light. */
  @property(reflected(text)) light = '';

  /** The theme from `defineTheme()` that `auto` stands for while the system is dark. */
  @property(reflected(text)) dark = '';

  /** One colour for focus, selection, progress, links, ticked toggles and primary buttons. It is shaded as far as it must be to be seen. */
  @property(reflected(colorType)) accent = '';

  /** How much room controls and rows take. `auto` is `touch` for a finger, and `compact` for a mouse. */
  @property(keyword(densities)) density: Density | undefined = undefined;

  /** With `more`, every text colour reaches 4.5:1 on its ground; `auto` follows the system. */
  @property(keyword([...contrasts, 'auto'])) contrast: Contrast | 'auto' | undefined = undefined;

  /** Pixels per grid unit, which scales every size and font. */
  @property(reflected(integerFrom(1))) gridUnit: number | undefined = undefined;

  constructor() {
    super();
    new HostStyleController(this, () =>
      this.gridUnit ? `:host{--u-gu:${this.gridUnit}px}` : undefined,
    );
    new HostRuleController(this, () => accentDeclarations(this.accent));
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (this.isHydrated) syncThemeSheet(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    syncThemeSheet(this);
  }

  protected override willUpdate(): void {
    if (isServer) this.#serveThemes();
  }

  protected override render(): TemplateResult {
    return html`<slot></slot>`;
  }

  protected override updated(): void {
    syncThemeSheet(this);
    styler.module?.restyleWithin(this);
    // A later script may yet define the theme.
    whenLoaded(this, () => this.#settleName());
  }

  #settleName(): void {
    const asked = { name: this.getAttribute('name'), light: this.light, dark: this.dark };
    const unknown = Object.entries(asked).filter(([, theme]) => theme && !themeNamed(theme));
    for (const [setting, theme] of unknown) {
      const choices = themeChoices().join(', ');
      warn(
        this,
        `${setting} cannot be ${quote(theme)}. Use one of ${choices}, or call defineTheme().`,
      );
    }
    if (unknown.length === 0) this.#dropServedThemes();
  }

  /** A server cannot adopt the sheet of defined themes, so it appends their CSS to the element's. */
  #serveThemes(): void {
    const cssText = themeSheetText();
    const type = this.constructor as typeof Theme;
    // The base element joins all its styles into the first.
    const own = type.elementStyles.slice(0, 1);
    type.elementStyles = cssText ? [...own, unsafeCSS(servedMarker + cssText)] : own;
    this.toggleAttribute(servedAttribute, !!cssText);
  }

  /** Once themes are defined in the browser, the server's CSS could show through as stale values. */
  #dropServedThemes(): void {
    if (!this.hasAttribute(servedAttribute) || !themeSheetText()) return;
    this.removeAttribute(servedAttribute);
    const style = this.renderRoot.querySelector('style');
    style?.replaceChildren(style.textContent.split(servedMarker)[0] ?? '');
  }
}
