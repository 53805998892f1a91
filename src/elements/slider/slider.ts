import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { finiteNumber, zeroOrMore, type PropertyType } from '../../core/property-types.js';
import { property, readInput } from '../../core/property.js';
import { hasModifier, inlineArrows } from '../../dom/keys.js';
import { FormControl } from '../../forms/form-control.js';
import { submitOnEnter } from '../../forms/on-enter.js';
import { addRecognizer } from '../../gestures/arbiter.js';
import { ValueSetController } from '../../theming/value-set-controller.js';
import { shareOf } from '../../util/range.js';
import { surface, styles } from './slider.styles.js';
import { touchSlide } from './touch-slide.js';

export type ValueFormatter = (value: number) => string;

const stepType: PropertyType<number> = {
  allowed: 'a number from 0 up, or "any"',
  parse: (input) => (input === 'any' ? 0 : zeroOrMore.parse(input)),
};

const formatterType: PropertyType<ValueFormatter> = {
  allowed: 'a function',
  parse: (input) => (typeof input === 'function' ? (input as ValueFormatter) : undefined),
};

/**
 * Chooses a number from a range. A bubble shows the value while it is being set.
 *
 * @csspart control - The native input, which is unseen and lies over the rest.
 * @csspart track - The full length of the bar.
 * @csspart fill - The bar up to the thumb.
 * @csspart thumb - What is dragged.
 * @csspart bubble - The value, above the thumb.
 */
export class Slider extends FormControl {
  static override styles: CSSResultGroup = styles;
  /** @internal */
  static override styleSurface = surface;

  /** The lowest value. */
  @property(finiteNumber) min = 0;

  /** The highest value. */
  @property(finiteNumber) max = 100;

  /** The distance between values, or `any` for none. Unset, `stepSize` gives the one in use. */
  @property(stepType) step: number | undefined = undefined;

  /** Gives the text for a value, for the bubble and for assistive technology. */
  @property(formatterType) formatValue: ValueFormatter | undefined = undefined;

  /** Kept as it was given, so that it does not matter whether the range is set before or after. */
  #wanted?: number;
  /** The native input's value when it was last seen. Any other is the user's doing. */
  #seen?: string;
  #defaultStep = 1;

  constructor() {
    super();
    new ValueSetController(this, () => ({ disabled: this.isDisabled, highlighted: false }));
    submitOnEnter(this, () => this.control);
  }

  /** The value, within the range and on a step. The attribute is the default; with none, the middle is. */
  @property(finiteNumber)
  get value(): number {
    this.ensureRendered();
    return this.control?.valueAsNumber ?? this.#wanted ?? this.min;
  }

  set value(value: number | undefined) {
    this.isDirty = value !== undefined;
    this.#seen = undefined;
    this.#wanted = value ?? readInput(this, 'value', finiteNumber, this.getAttribute('value'));
    this.requestUpdate();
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
    return this.step ?? this.#defaultStep;
  }

  set stepSize(value: number | undefined) {
    this.step = value;
  }

  protected override get control(): HTMLInputElement | null {
    return super.control as HTMLInputElement | null;
  }

  protected override willUpdate(): void {
    // A capturing listener may ask for an update before the input event has reached this element.
    const { control } = this;
    if (control && this.#seen && control.value !== this.#seen) this.#wanted = control.valueAsNumber;
  }

  protected override render(): TemplateResult {
    return html`
      <input
        part="control"
        type="range"
        min=${this.min}
        max=${this.max}
        .step=${`${this.stepSize || 'any'}`}
        ?disabled=${this.isDisabled}
        @input=${this.#onInput}
        @change=${(): void => this.announce('change')}
        @keydown=${this.#onKeyDown}
      />
      <div part="track" aria-hidden="true">
        <div part="fill"></div>
        <div part="thumb"><div part="bubble"></div></div>
      </div>
    `;
  }

  protected override firstUpdated(): void {
    super.firstUpdated();
    const { control } = this;
    if (control) addRecognizer(control, touchSlide(control));
  }

  protected override updated(): void {
    const control = this.control as HTMLInputElement;
    // The native input does the rounding, so what is drawn can only follow it.
    if (control.valueAsNumber !== this.#wanted) control.value = `${this.#wanted ?? ''}`;
    this.#seen = control.value;
    const value = control.valueAsNumber;
    const text = this.formatValue?.(value);
    const track = control.nextElementSibling as HTMLElement;
    control.ariaValueText = text ?? null;
    track.style.setProperty('--_share', `${shareOf(value, this.min, this.max)}`);
    (track.querySelector('[part=bubble]') as Element).textContent =
      text ?? `${this.stepSize ? value : Number(value.toFixed(this.max - this.min > 10 ? 0 : 2))}`;
    super.updated();
  }

  readonly #onInput = (): void => {
    this.value = this.control?.valueAsNumber;
  };

  /** With no step, Firefox moves by 1 however short the range is. The others move by a hundredth. */
  readonly #onKeyDown = (event: KeyboardEvent): void => {
    const index = [...inlineArrows(this), 'ArrowDown', 'ArrowUp'].indexOf(event.key);
    if (this.stepSize || index < 0 || hasModifier(event) || event.defaultPrevented) return;
    event.preventDefault();
    const { value, min, max } = this;
    this.value = Number((value + (max - min) / (index % 2 ? 100 : -100)).toPrecision(15));
    if (this.value !== value) this.announce('input', 'change');
  };
}
