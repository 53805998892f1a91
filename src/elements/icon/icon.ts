import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { text } from '../../core/property-types.js';
import { property } from '../../core/property.js';
import { SuruElement } from '../../core/suru-element.js';
import { quote, warn } from '../../core/warn.js';
import { whenLoaded } from '../../dom/when-loaded.js';
import { glyphStyles } from '../../styles/glyph.styles.js';
import { styles } from './icon.styles.js';
import { findIcon, hasBuiltInIcons, registryListeners, type Drawing } from './registry.js';

function svgUrl(markup: string): string {
  // Markup copied from an HTML page has no namespace, and an image needs one.
  const image = /<svg[^>]*\sxmlns\s*=/.test(markup)
    ? markup
    : markup.replace('<svg', '<svg xmlns="http://www.w3.org/2000/svg"');
  return `data:image/svg+xml,${encodeURIComponent(image.trim())}`;
}

/** The `mask-image` that paints a drawing, or nothing for one that is a path. */
function imageMask(drawing: Drawing | undefined): string {
  if (!drawing || 'path' in drawing) return '';
  return `url("${CSS.escape('svg' in drawing ? svgUrl(drawing.svg) : drawing.url)}")`;
}

/**
 * A symbolic icon in the current text colour. Size it with `width` or `height`.
 *
 * @csspart svg - The drawing.
 */
export class Icon extends SuruElement {
  static override styles: CSSResultGroup = [glyphStyles, styles];

  /** A built-in freedesktop name, such as `edit-copy`, or one that you registered. */
  @property(text) name = '';

  /** What the icon means, for assistive technology. Without it, the icon is decoration. */
  @property(text) label = '';

  #drawing?: Drawing;
  readonly #redraw = (): void => this.requestUpdate();

  override connectedCallback(): void {
    super.connectedCallback();
    registryListeners.add(this.#redraw);
    this.#redraw();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    registryListeners.delete(this.#redraw);
  }

  protected override willUpdate(): void {
    this.#drawing = findIcon(this.name);
  }

  protected override render(): TemplateResult {
    const drawing = this.#drawing;
    const shape = drawing && 'path' in drawing ? drawing : undefined;
    const paint = drawing && !shape ? 'masked' : shape?.filled ? 'filled' : 'stroked';
    // live() corrects the markup of a server that knew other icons than this page does.
    return html`
      <svg
        part="svg"
        class=${live(drawing?.mirrored ? `${paint} mirrored` : paint)}
        viewBox=${live(shape?.viewBox ?? '0 0 24 24')}
        role=${this.label ? 'img' : nothing}
        aria-label=${this.label || nothing}
        aria-hidden=${this.label ? nothing : 'true'}
      >
        <path d=${live(shape?.path ?? '')} />
      </svg>
    `;
  }

  protected override updated(): void {
    const svg = this.renderRoot.querySelector('svg');
    if (svg) svg.style.maskImage = imageMask(this.#drawing);
    if (this.name && !this.#drawing && hasBuiltInIcons(this)) this.#warnIfUnknown();
  }

  #warnIfUnknown(): void {
    // A later script may yet register the name.
    whenLoaded(this, () => {
      if (!this.name || findIcon(this.name)) return;
      warn(
        this,
        `name cannot be ${quote(this.name)}. Use a built-in icon, or one given to registerIcons().`,
      );
    });
  }
}
