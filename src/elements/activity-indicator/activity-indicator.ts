import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { AriaController } from '../../a11y/aria-controller.js';
import { flag } from '../../core/property-types.js';
import { property } from '../../core/property.js';
import { SuruElement } from '../../core/suru-element.js';
import { WordsController } from '../../i18n/words-controller.js';
import { surface, styles } from './activity-indicator.styles.js';

/**
 * A spinning ring, for a task of unknown length.
 *
 * @csspart ring - The ring, which is drawn in the CSS `color`.
 */
export class ActivityIndicator extends SuruElement {
  static override styles: CSSResultGroup = styles;
  /** @internal */
  static override styleSurface = surface;

  /** Shows the ring. Without this the element is empty, but keeps its room. */
  @property(flag) running = false;

  readonly #words = new WordsController(this);

  constructor() {
    super();
    new AriaController(this, () => this.shadowRoot?.querySelector('[part=ring]') ?? null, {
      name: (): string => this.#words.get('busy'),
    });
  }

  protected override render(): TemplateResult {
    return html`<div part="ring" role="progressbar" ?hidden=${!this.running}></div>`;
  }
}
