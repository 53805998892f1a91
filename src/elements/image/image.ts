import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { ifDefined } from 'lit/directives/if-defined.js';
import { AriaController } from '../../a11y/aria-controller.js';
import { emit } from '../../core/emit.js';
import { HostRuleController } from '../../core/host-rule-controller.js';
import {
  flag,
  flagOnByDefault,
  keyword,
  text,
  type PropertyType,
} from '../../core/property-types.js';
import { property } from '../../core/property.js';
import { SuruElement } from '../../core/suru-element.js';
import { quote, warn } from '../../core/warn.js';
import { styles } from './image.styles.js';
import { Picture, type ImageStatus, type LoadedVersion } from './picture.js';
import { ScreenDensity } from './screen-density.js';
import { isVersionList } from './versions.js';

export type { ImageStatus };

const fillModes = [
  'stretch',
  'preserve-aspect-fit',
  'preserve-aspect-crop',
  'tile',
  'tile-vertically',
  'tile-horizontally',
  'pad',
] as const;
export type FillMode = (typeof fillModes)[number];

const fillMode = keyword(fillModes, {
  fill: 'stretch',
  contain: 'preserve-aspect-fit',
  cover: 'preserve-aspect-crop',
  none: 'pad',
});
const across = keyword(['left', 'center', 'right'], {
  AlignLeft: 'left',
  AlignHCenter: 'center',
  AlignRight: 'right',
});
const down = keyword(['top', 'center', 'bottom'], {
  AlignTop: 'top',
  AlignVCenter: 'center',
  AlignBottom: 'bottom',
});

const versionList: PropertyType<string> = {
  allowed: 'pixels per grid unit, such as "8 16 30", or addresses such as "logo@16.png"',
  parse: (input) => {
    const list = text.parse(input);
    return typeof list === 'string' && isVersionList(list) ? list : undefined;
  },
};

/** The size of the file that an `<img>` has loaded. */
function naturalSize(image: HTMLImageElement): [width: number, height: number] {
  // For a drawing in the page, WebKit gives the size of its box. A copy comes from memory at once.
  const copy = image.ownerDocument.createElement('img');
  if (/\.svg|svg\+xml/i.test(image.src)) copy.src = image.src;
  const { naturalWidth, naturalHeight } = copy.naturalWidth ? copy : image;
  // A drawing may have no size of its own. These are the sizes that CSS gives one.
  return [naturalWidth || 300, naturalHeight || 150];
}

function hostDeclarations(file?: LoadedVersion): Record<string, string | undefined> {
  const pixel = file?.density ? `var(--u-gu)/${file.density}` : '1px';
  return {
    '--_image-width': file && `calc(${file.width}*${pixel})`,
    '--_image-height': file && `calc(${file.height}*${pixel})`,
    // With `auto`, the ratio is that of the box inside any padding.
    'aspect-ratio': file && `auto ${file.width}/${file.height}`,
  };
}

/**
 * A picture that keeps its size in grid units: `logo@30.png` was drawn for 30 pixels a grid unit.
 * Style it by its status with `:state(loading)`, `:state(ready)` and `:state(error)`.
 *
 * @slot loading - Shown while the picture loads.
 * @slot error - Shown in place of the symbol and the `alt` text when it cannot be loaded.
 * @csspart image - The `<img>`.
 * @csspart placeholder - The box that stands in while it loads, or after an error.
 * @fires {CustomEvent<{ status: ImageStatus }>} u-status-changed - The status has changed.
 * @fires {Event} load - The picture is ready.
 * @fires {Event} error - No version of the picture could be loaded.
 */
export class ImageElement extends SuruElement {
  static override styles: CSSResultGroup = styles;

  /** The address of the picture. */
  @property(text) source = '';

  /** The web's name for `source`, which wins if both are set. */
  @property(text) src = '';

  /** The versions that exist, as pixels per grid unit (`8 16 30`) or as addresses. */
  @property(versionList) versions = '';

  /** What the picture shows, in words. Without it, the picture is decoration. */
  @property(text) alt = '';

  /** How the picture fills a box of another size. Without it, CSS `object-fit` applies. */
  @property(fillMode) fillMode: FillMode = 'stretch';

  /** Where the picture lies across a box that it does not match. */
  @property(across) horizontalAlignment: 'left' | 'center' | 'right' = 'center';

  /** Where the picture lies down a box that it does not match. */
  @property(down) verticalAlignment: 'top' | 'center' | 'bottom' = 'center';

  /** Flips the picture from left to right. */
  @property(flag) mirror = false;

  /** Turn it off to keep the pixels of an enlarged picture sharp. */
  @property(flagOnByDefault) smooth = true;

  /** With `lazy`, the file is fetched when the picture nears the screen. */
  @property(keyword(['eager', 'lazy'])) loading: 'eager' | 'lazy' = 'eager';

  readonly #picture = new Picture();
  readonly #screen: ScreenDensity = new ScreenDensity(this, () =>
    this.renderRoot.querySelector('.ruler'),
  );
  readonly #internals = this.attachInternals();
  #reported: ImageStatus = 'null';

  constructor() {
    super();
    new AriaController(this, () => this.#image);
    new HostRuleController(this, () => hostDeclarations(this.#picture.loaded));
  }

  /** `null` with no source, then `loading`, and `ready` or `error`. */
  get status(): ImageStatus {
    return this.#updatedPicture().status;
  }

  /** The address of the version on show, or `''`. */
  get currentSource(): string {
    return this.#shownVersion()?.address ?? '';
  }

  /** The width of the version on show, in its own pixels, or 0. */
  get sourceWidth(): number {
    return this.#shownVersion()?.width ?? 0;
  }

  /** The height of the version on show, in its own pixels, or 0. */
  get sourceHeight(): number {
    return this.#shownVersion()?.height ?? 0;
  }

  /** Asks again for files that failed to load. */
  retry(): void {
    this.#picture.retry();
    this.requestUpdate();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
  }

  /** Runs a pending update first, so that a source that has just been assigned counts. */
  #updatedPicture(): Picture {
    if (this.isHydrated) this.performUpdate();
    return this.#picture;
  }

  #shownVersion(): LoadedVersion | undefined {
    const { status, loaded } = this.#updatedPicture();
    return status === 'ready' ? loaded : undefined;
  }

  get #image(): HTMLImageElement | null {
    return this.renderRoot.querySelector('img');
  }

  get #address(): string | undefined {
    const address = this.#picture.wanted?.address;
    if (address || this.isConnected || !this.hasUpdated) return address;
    // Chromium never frees an <img> that loses its address while it is out of the page.
    return this.#image?.getAttribute('src') ?? undefined;
  }

  protected override willUpdate(): void {
    this.#picture.choose((this.source || this.src).trim(), this.versions, this.#screen.value);
  }

  protected override render(): TemplateResult {
    const { status, hasChoice } = this.#picture;
    const { fillMode, horizontalAlignment, verticalAlignment, mirror, smooth } = this;
    const look = `${fillMode} ${horizontalAlignment} ${verticalAlignment}`;
    return html`
      <div class="frame ${status}">
        <img
          part="image"
          class="${look}${mirror ? ' mirror' : ''}${smooth ? '' : ' sharp'}"
          alt=${this.alt}
          loading=${this.loading}
          src=${ifDefined(this.#address)}
          @load=${this.#onLoad}
          @error=${this.#onError}
        />
        ${this.#renderPlaceholder(status)} ${hasChoice ? html`<div class="ruler"></div>` : nothing}
      </div>
    `;
  }

  #renderPlaceholder(status: ImageStatus): TemplateResult | typeof nothing {
    if (status === 'loading') {
      return html`<div part="placeholder"><slot name="loading"></slot></div>`;
    }
    if (status !== 'error') return nothing;
    // The <img> still gives assistive technology the text.
    return html`
      <div part="placeholder">
        <slot name="error">
          <svg viewBox="0 0 24 24" aria-hidden="true">
            <path d="M8 4h13v13m-1 3H3V4h1M3 17l6-6M2 2l20 20" />
          </svg>
          ${this.alt ? html`<span aria-hidden="true">${this.alt}</span>` : nothing}
        </slot>
      </div>
    `;
  }

  protected override updated(): void {
    const image = this.#image;
    const { status, wanted } = this.#picture;
    if (!image) return;
    // A server's <img> may have finished before anything listened, so have it report again.
    if (!this.isHydrated && wanted) image.setAttribute('src', wanted.address);
    // object-fit can neither repeat a picture nor draw it at a size of our choosing.
    const asBackground = status === 'ready' && /^(tile|pad)/.test(this.fillMode);
    const address = asBackground && this.#picture.loaded?.address;
    image.style.backgroundImage = address ? `url("${CSS.escape(address)}")` : '';
    this.#internals.states.clear();
    this.#internals.states.add(status);
    // After the update, so that a listener finds it finished and may set another source.
    if (status !== this.#reported) queueMicrotask(() => this.#report(status));
    this.#reported = status;
  }

  #report(status: ImageStatus): void {
    emit(this, 'u-status-changed', { status });
    if (status === 'ready') this.dispatchEvent(new Event('load'));
    if (status === 'error') this.dispatchEvent(new Event('error'));
  }

  #onLoad({ target }: Event): void {
    const image = target as HTMLImageElement;
    if (image.complete) this.#picture.succeed(...naturalSize(image));
    this.requestUpdate();
  }

  #onError(): void {
    const address = this.#picture.wanted?.address;
    if (!address) return;
    warn(this, `${quote(address.slice(0, 200))} did not load: it is out of reach, or no image.`);
    this.#picture.fail();
    this.requestUpdate();
  }
}

declare global {
  interface HTMLElementEventMap {
    'u-status-changed': CustomEvent<{ status: ImageStatus }>;
  }
}
