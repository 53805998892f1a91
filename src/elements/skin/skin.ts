import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { emit } from '../../core/emit.js';
import { pendingLoads } from '../../core/on-demand.js';
import { text } from '../../core/property-types.js';
import { property } from '../../core/property.js';
import { SuruElement } from '../../core/suru-element.js';
import { warn } from '../../core/warn.js';
import { supplyStyles } from '../../theming/named-styles/define-styles.js';
import { loadSkin, type LoadedSkin } from './load-skin.js';
import { skinStyles } from './named-styles.js';
import { densityAt } from './picture.js';
import { styles } from './skin.styles.js';

export type SkinStatus = 'empty' | 'loading' | 'ready' | 'error';

/** A skin made for Qt has hundreds of images for controls that are not here. */
const maxNames = 8;

/**
 * Draws the controls inside it with the images of a folder, named as in Qt's Imagine style:
 * `button-background-pressed.9.png`. A control that has no image keeps its look.
 *
 * @slot - The content to skin.
 * @csspart visuals - Holds the window's background image.
 * @cssprop --u-skin-text - The colour of text on an image, in place of black or white.
 * @fires {CustomEvent<SkinFault>} u-skin-error - A `file` cannot be used, for some `cause`.
 * @fires {CustomEvent<null>} u-skin-loaded - The images that could be loaded are in use.
 */
export class Skin extends SuruElement {
  static override styles: CSSResultGroup = styles;

  /** The address of a JSON array of the file names, in their folder. With `files`, the folder's. */
  @property(text) src = '';

  /** The file names, between spaces or commas, in place of a JSON file. */
  @property(text) files = '';

  #status: SkinStatus = 'empty';
  #request = { src: '', files: '' };

  /** `ready` once any image is in use, and `error` if none could be. */
  get status(): SkinStatus {
    return this.#status;
  }

  protected override render(): TemplateResult {
    return html`<slot></slot>`;
  }

  protected override willUpdate(): void {
    const { src, files } = this;
    if (!this.isHydrated || (src === this.#request.src && files === this.#request.files)) return;
    this.#request = { src, files };
    if (src || files) {
      pendingLoads.set(this, this.#load());
    } else {
      this.#status = 'empty';
      this.#applyImages([]);
    }
  }

  async #load(): Promise<void> {
    const request = this.#request;
    this.#status = 'loading';
    const skin = await loadSkin({ ...request, base: this.baseURI, density: densityAt(this) });
    if (request !== this.#request) return;

    const incomplete = this.#applyImages(skin.images);
    const isInUse = skin.images.some(({ subject }) => !incomplete.includes(subject));
    this.#status = isInUse ? 'ready' : 'error';
    this.#report(skin, incomplete);
    if (isInUse) emit(this, 'u-skin-loaded', null);
  }

  #applyImages(images: LoadedSkin['images']): string[] {
    const { styles, incomplete } = skinStyles(images);
    supplyStyles(this, styles);
    return incomplete;
  }

  #report({ faults, unknown }: LoadedSkin, incomplete: string[]): void {
    if (unknown.length > 0) {
      const rest = unknown.length > maxNames ? ` and ${unknown.length - maxNames} more` : '';
      const names = unknown.slice(0, maxNames).join(', ') + rest;
      warn(this, `no control, element and states go by these names: ${names}.`);
    }
    for (const subject of incomplete) {
      warn(this, `the images for ${subject} are unused without ${subject}.9.png or .png.`);
    }
    for (const fault of faults) {
      console.error(`<u-skin>: ${fault.file} cannot be used: ${fault.cause}.`);
      emit(this, 'u-skin-error', fault);
    }
  }
}
