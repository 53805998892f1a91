import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { pendingLoads } from '../../core/on-demand.js';
import { text } from '../../core/property-types.js';
import { property } from '../../core/property.js';
import { SuruElement } from '../../core/suru-element.js';
import { quote, warn } from '../../core/warn.js';
import { whenLoaded } from '../../dom/when-loaded.js';
import { glyphStyles } from '../../styles/glyph.styles.js';
import { styles } from './icon.styles.js';
import { fetchLucideIcon, lucideFileOf } from './lucide.js';
import { findIcon, hasBuiltInIcons } from './registry.js';
import { registry, type Drawing } from './store.js';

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

function adviceFor(name: string): string {
  const file = lucideFileOf(name);
  if (!file)
    return 'Use a built-in icon, one of Lucide\'s after "lucide:", or one given to registerIcons().';
  return registry.folder
    ? `${registry.folder}${file} did not load. Check the name at lucide.dev, and that the folder is served.`
    : `Import suru-elements/icons/${file}, or call setIconFolder().`;
}

/**
 * A symbolic icon in the current text colour. Size it with `width` or `height`.
 *
 * @csspart svg - The drawing.
 */
export class Icon extends SuruElement {
  static override styles: CSSResultGroup = [glyphStyles, styles];

  /** A built-in freedesktop name, such as `edit-copy`, any of Lucide's, as `lucide:funnel`, or one that you registered. */
  @property(text) name = '';

  /** What the icon means, for assistive technology. Without it, the icon is decoration. */
  @property(text) label = '';

  #drawing?: Drawing;
  readonly #redraw = (): void => this.requestUpdate();

  override connectedCallback(): void {
    super.connectedCallback();
    registry.listeners.add(this.#redraw);
    this.#redraw();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    registry.listeners.delete(this.#redraw);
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
    if (this.name && !this.#drawing) this.#lookFurther(this.name);
  }

  #lookFurther(name: string): void {
    const fetching = fetchLucideIcon(name);
    if (fetching)
      pendingLoads.set(
        this,
        fetching.then(() => this.#warnIfUnknown(name)),
      );
    else if (hasBuiltInIcons(this)) this.#warnIfUnknown(name);
  }

  #warnIfUnknown(name: string): void {
    // A later script may yet register the name.
    whenLoaded(this, () => {
      if (name !== this.name || findIcon(name)) return;
      warn(this, `name cannot be ${quote(name)}. ${adviceFor(name)}`);
    });
  }
}
