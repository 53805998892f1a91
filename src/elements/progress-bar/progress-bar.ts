import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { AriaController } from '../../a11y/aria-controller.js';
import { finiteNumber, flag } from '../../core/property-types.js';
import { property } from '../../core/property.js';
import { SuruElement } from '../../core/suru-element.js';
import { WordsController } from '../../i18n/words-controller.js';
import { ValueSetController } from '../../theming/value-set-controller.js';
import { clamp, shareOf } from '../../util/range.js';
import { surface, styles } from './progress-bar.styles.js';

/**
 * Shows how far a task has come.
 *
 * @csspart track - The full length of the bar.
 * @csspart fill - The part that is done.
 */
export class ProgressBar extends SuruElement {
  static override styles: CSSResultGroup = styles;
  /** @internal */
  static override styleSurface = surface;

  /** The progress so far, between `minimumValue` and `maximumValue`. */
  @property(finiteNumber) value = 0;

  /** The value at which nothing is done. */
  @property(finiteNumber) minimumValue = 0;

  /** The value at which all is done. */
  @property(finiteNumber) maximumValue = 1;

  /** Shows a moving strip, for a task of unknown length. */
  @property(flag) indeterminate = false;

  /** Dims the bar. */
  @property(flag) disabled = false;

  readonly #words = new WordsController(this);

  constructor() {
    super();
    new ValueSetController(this, () => ({ disabled: this.disabled, highlighted: false }));
    new AriaController(this, () => this.#track, {
      name: (): string => this.#words.get('progress'),
    });
  }

  /** The web's name for `maximumValue`. */
  @property(finiteNumber)
  get max(): number {
    return this.maximumValue;
  }

  set max(value: number | undefined) {
    this.maximumValue = value as number;
  }

  protected override render(): TemplateResult {
    const { value, minimumValue, maximumValue, indeterminate } = this;
    return html`
      <div
        part="track"
        role="progressbar"
        aria-valuemin=${minimumValue}
        aria-valuemax=${maximumValue}
        aria-valuenow=${indeterminate ? nothing : clamp(value, minimumValue, maximumValue)}
      >
        <div part="fill" class=${indeterminate ? 'indeterminate' : 'determinate'}></div>
      </div>
    `;
  }

  protected override updated(): void {
    const share = shareOf(this.value, this.minimumValue, this.maximumValue);
    this.#track?.style.setProperty('--_share', `${share}`);
  }

  get #track(): HTMLElement | null {
    return this.shadowRoot?.querySelector('[part=track]') ?? null;
  }
}
