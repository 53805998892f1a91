import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { HostStyleController } from '../../core/host-style-controller.js';
import { integerFrom, keyword, reflected } from '../../core/property-types.js';
import { property } from '../../core/property.js';
import { styler } from '../../core/styling/on-demand.js';
import { SuruElement } from '../../core/suru-element.js';
import { contrasts, themeNames, type Contrast, type ThemeName } from '../../tokens/palettes.js';
import { styles } from './theme.styles.js';

/**
 * Themes its content. Themes nest, and each setting that is left out is inherited.
 *
 * @slot - The content to theme.
 */
export class Theme extends SuruElement {
  static override styles: CSSResultGroup = styles;

  /** The palette; `auto` follows the system. Setting it also paints the background and text. */
  @property(keyword([...themeNames, 'auto'])) name: ThemeName | 'auto' | undefined = undefined;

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

  protected override render(): TemplateResult {
    return html`<slot></slot>`;
  }

  protected override updated(): void {
    styler.module?.restyleWithin(this);
  }
}
