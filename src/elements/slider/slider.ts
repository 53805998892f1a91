import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { finiteNumber } from '../../core/property-types.js';
import { property } from '../../core/property.js';
import { stepType } from '../../forms/step-type.js';
import { TrackControl } from '../../forms/track-control.js';
import { trackStyles, trackSurface } from '../../forms/track.styles.js';

export type { ValueFormatter } from '../../forms/range-control.js';

/**
 * Chooses a number from a range. A bubble shows the value while it is being set.
 *
 * @csspart control - The native input, which is unseen and lies over the rest.
 * @csspart fill - The bar up to the thumb.
 */
export class Slider extends TrackControl {
  static override styles: CSSResultGroup = trackStyles;
  /** @internal */
  static override styleSurface = trackSurface;

  #defaultStep = 1;

  /** The value, within the range and on a step. The attribute is the default; with none, the middle is. */
  @property(finiteNumber)
  get value(): number {
    return this.valueAt(0) ?? this.min;
  }

  set value(value: number | undefined) {
    this.assign(finiteNumber, value);
  }

  /** Another name for `min`. */
  @property(finiteNumber)
  get minimumValue(): number {
    return this.min;
  }

  set minimumValue(value: number | undefined) {
    this.min = value as number;
  }

  /** Another name for `max`. A slider that is given this has no steps by default. */
  @property(finiteNumber)
  get maximumValue(): number {
    return this.max;
  }

  set maximumValue(value: number | undefined) {
    this.#defaultStep = value === undefined ? 1 : 0;
    this.max = value as number;
    this.requestUpdate();
  }

  /** Another name for `step`, with 0 for none. */
  @property(stepType)
  get stepSize(): number {
    return this.stepInUse;
  }

  set stepSize(value: number | undefined) {
    this.step = value;
  }

  protected override get stepInUse(): number {
    return this.step ?? this.#defaultStep;
  }

  protected renderControl(): TemplateResult {
    return html`
      <div class="body ${this.orientation}" @change=${(): void => this.fire('change')}>
        ${this.renderInput('control')}
        <div part="track" aria-hidden="true">
          ${this.renderTicks()}
          <div part="fill"></div>
          ${this.renderThumb()}
        </div>
      </div>
    `;
  }
}
