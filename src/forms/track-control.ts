import { html, nothing, type TemplateResult } from 'lit';
import { aboveZero, flag, keyword } from '../core/property-types.js';
import { property } from '../core/property.js';
import { RangeControl } from './range-control.js';
import { guardTouchSlide } from './touch-slide.js';

/** More ticks than this would run together, so only every second, third or later one is drawn. */
const mostTicks = 50;

/**
 * The base of the slider and the range slider, whose thumbs move along a straight track.
 *
 * @csspart track - The full length of the bar.
 * @csspart ticks - The box around the ticks.
 * @csspart thumb - What is dragged.
 * @csspart bubble - The value, beside a thumb that is in use.
 */
export abstract class TrackControl extends RangeControl {
  /** Which way the track runs. A vertical one has its lowest value at the bottom. */
  @property(keyword(['horizontal', 'vertical'])) orientation: 'horizontal' | 'vertical' =
    'horizontal';

  /** Marks the steps along the track. */
  @property(flag) ticks = false;

  /** The distance between ticks, if it is not the step. */
  @property(aboveZero) tickStep: number | undefined = undefined;

  protected renderThumb(): TemplateResult {
    return html`<div part="thumb"><div part="bubble" class="readout"></div></div>`;
  }

  protected renderTicks(): TemplateResult | typeof nothing {
    if (!this.ticks) return nothing;
    // A step such as 0.1 may go into the range a hair less often than it should.
    const length = Math.floor(1 / this.#tickShare + 1e-9) + 1;
    return html`<div part="ticks">${Array.from({ length }, () => html`<i></i>`)}</div>`;
  }

  protected override firstUpdated(): void {
    super.firstUpdated();
    for (const input of this.inputs) guardTouchSlide(input, () => this.orientation === 'vertical');
  }

  protected override updated(): void {
    const ticks = this.renderRoot.querySelector<HTMLElement>('[part=ticks]');
    ticks?.style.setProperty('--_tick', `${this.#tickShare}`);
    for (const input of this.inputs) input.ariaOrientation = this.orientation;
    super.updated();
  }

  /** The distance between ticks, as a share of the range. */
  get #tickShare(): number {
    const range = Math.max(this.max - this.min, Number.MIN_VALUE);
    const share = (this.tickStep ?? this.stepInUse) / range || 0.1;
    return share * Math.max(1, Math.ceil(1 / share / mostTicks));
  }
}
