import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { finiteNumber, flag } from '../../core/property-types.js';
import { property } from '../../core/property.js';
import { RangeControl } from '../../forms/range-control.js';
import { addRecognizer } from '../../gestures/arbiter.js';
import { shareOf } from '../../util/range.js';
import { styles, surface } from './dial.styles.js';
import { DialTurn } from './dial-turn.js';

/** From the lower left, over the top, to the lower right, in a square of 100. */
const arc = 'M18.5 87.5a49 49 0 1 1 63 0';

/**
 * Chooses a number from a range, by turning a knob.
 *
 * @csspart control - The native input, which is unseen and takes the keys.
 * @csspart track - The full length of the arc.
 * @csspart fill - The arc up to the thumb.
 * @csspart thumb - What is dragged.
 * @csspart value - The value, in the middle.
 */
export class Dial extends RangeControl {
  static override styles: CSSResultGroup = styles;
  /** @internal */
  static override styleSurface = surface;

  /** Lets a drag go on past either end to the other. Without this, it stops there. */
  @property(flag) wrap = false;

  /** The value, within the range and on a step. The attribute is the default; with none, the middle is. */
  @property(finiteNumber)
  get value(): number {
    return this.valueAt(0) ?? this.min;
  }

  set value(value: number | undefined) {
    this.assign(finiteNumber, value);
  }

  protected renderControl(): TemplateResult {
    return html`
      <div class="body" @change=${(): void => this.fire('change')}>
        <div class="face">
          ${this.renderInput('control')}
          <div class="knob" aria-hidden="true">
            <svg viewBox="0 0 100 100">
              <path part="track" d=${arc} />
              <path part="fill" d=${arc} pathLength="1" />
            </svg>
            <div class="arm"><div part="thumb"></div></div>
            <div part="value" class="readout"></div>
          </div>
        </div>
      </div>
    `;
  }

  protected override firstUpdated(): void {
    super.firstUpdated();
    const face = this.renderRoot.querySelector('.face') as HTMLElement;
    const turn = new DialTurn(face, {
      isEnabled: (): boolean => !this.isDisabled,
      wraps: (): boolean => this.wrap,
      share: (): number => shareOf(this.value, this.min, this.max),
      turnTo: (share): void => this.#turnTo(share),
      onTurned: (): void => this.fire('change'),
    });
    addRecognizer(face, turn);
  }

  #turnTo(share: number): void {
    const input = this.control as HTMLInputElement;
    input.focus({ preventScroll: true, focusVisible: false });
    const value = this.min + share * (this.max - this.min);
    if (this.moveThumb(input, Number(value.toPrecision(12)))) this.fire('input');
  }
}
