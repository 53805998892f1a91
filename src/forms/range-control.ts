import { html, type TemplateResult } from 'lit';
import { ifDefined } from 'lit/directives/if-defined.js';
import { finiteNumber, functionOf, type PropertyType } from '../core/property-types.js';
import { property, readInput } from '../core/property.js';
import { hasModifier, inlineArrows } from '../dom/keys.js';
import { ValueSetController } from '../theming/value-set-controller.js';
import { shareOf } from '../util/range.js';
import { FormControl } from './form-control.js';
import { submitOnEnter } from './on-enter.js';
import { stepType } from './step-type.js';

export type ValueFormatter = (value: number) => string;

/**
 * The base of the sliders and the dial. Each thumb is an unseen native range input, which does the
 * rounding and takes the keys.
 */
export abstract class RangeControl extends FormControl {
  /** The lowest value. */
  @property(finiteNumber) min = 0;

  /** The highest value. */
  @property(finiteNumber) max = 100;

  /** The distance between values, or `any` for none. Unset, it is 1. */
  @property(stepType) step: number | undefined = undefined;

  /** Gives the text for a value, to show and for assistive technology. */
  @property(functionOf<ValueFormatter>()) formatValue: ValueFormatter | undefined = undefined;

  /** Kept as they were given, so that it does not matter whether the range is set before or after. */
  #wanted: readonly number[] = [];
  /** The native inputs' values when they were last seen. Any other is the user's doing. */
  #seen: string[] = [];

  constructor() {
    super();
    new ValueSetController(this, () => ({ disabled: this.isDisabled, highlighted: false }));
    submitOnEnter(this, () => this.renderRoot.querySelector('input:focus'));
  }

  protected get inputs(): HTMLInputElement[] {
    return [...(this.shadowRoot?.querySelectorAll('input') ?? [])];
  }

  /** With 0, there are no steps. */
  protected get stepInUse(): number {
    return this.step ?? 1;
  }

  /** The value of a thumb, within the range and on a step. */
  protected valueAt(thumb: number): number | undefined {
    this.ensureRendered();
    return this.inputs[thumb]?.valueAsNumber ?? this.#wantedAt(thumb);
  }

  /** Where a thumb stands when it has been given no value. Unless this says, it is in the middle. */
  protected usualValueAt?(thumb: number): number;

  /** Takes a value for one thumb or for each. With none, it takes the attribute's. */
  protected assign<Value extends number | readonly number[]>(
    type: PropertyType<Value>,
    value: Value | undefined,
  ): void {
    const wanted = value ?? readInput(this, 'value', type, this.getAttribute('value'));
    this.isDirty = value !== undefined;
    this.#seen = [];
    this.#wanted = ([] as number[]).concat(wanted ?? []);
    this.requestUpdate();
  }

  /** The values of all the thumbs, once the user has moved one. */
  protected afterMove(values: number[], _thumb: number): number[] {
    return values;
  }

  /** Moves a thumb for the user, and says whether it went anywhere. */
  protected moveThumb(input: HTMLInputElement, value: number): boolean {
    const before = this.#seen.join();
    input.value = `${value}`;
    this.requestUpdate();
    return this.#seen.join() !== before;
  }

  protected renderInput(part: string, name?: string): TemplateResult {
    return html`
      <input
        part=${part}
        type="range"
        aria-label=${ifDefined(name)}
        min=${this.min}
        max=${this.max}
        .step=${`${this.stepInUse || 'any'}`}
        ?disabled=${this.isDisabled}
        @input=${(): void => this.requestUpdate()}
        @keydown=${this.#onKeyDown}
      />
    `;
  }

  protected override willUpdate(): void {
    // A capturing listener may ask for an update before the input event has reached this element.
    const { inputs } = this;
    const thumb = this.#seen.findIndex((seen, index) => seen !== inputs[index]?.value);
    if (thumb < 0) return;
    const values = inputs.map((input) => input.valueAsNumber);
    this.#wanted = this.afterMove(values, thumb);
    this.isDirty = true;
  }

  /** Each thumb's share of the range goes to the styles, and its text to its `.readout`. */
  protected override updated(): void {
    const { inputs, min, max, renderRoot } = this;
    const body = renderRoot.querySelector('.body') as HTMLElement;
    const readouts = renderRoot.querySelectorAll('.readout');
    inputs.forEach((input, thumb) => {
      const wanted = this.#wantedAt(thumb);
      if (input.valueAsNumber !== wanted) input.value = `${wanted ?? ''}`;
      // The native input does the rounding, so what is drawn can only follow it.
      const value = input.valueAsNumber;
      const text = this.formatValue?.(value);
      input.ariaValueText = text ?? null;
      body.style.setProperty(thumb ? '--_last-share' : '--_share', `${shareOf(value, min, max)}`);
      (readouts[thumb] as Element).textContent =
        text ?? `${this.stepInUse ? value : Number(value.toFixed(max - min > 10 ? 0 : 2))}`;
    });
    this.#seen = inputs.map(({ value }) => value);
    super.updated();
  }

  #wantedAt(thumb: number): number | undefined {
    return this.#wanted[thumb] ?? this.usualValueAt?.(thumb);
  }

  /** With no step, Firefox moves by 1 however short the range is. The others move by a hundredth. */
  readonly #onKeyDown = (event: KeyboardEvent): void => {
    const index = [...inlineArrows(this), 'ArrowDown', 'ArrowUp'].indexOf(event.key);
    if (this.stepInUse || index < 0 || hasModifier(event) || event.defaultPrevented) return;
    event.preventDefault();
    const input = event.target as HTMLInputElement;
    const value = input.valueAsNumber + (this.max - this.min) / (index % 2 ? 100 : -100);
    if (!this.moveThumb(input, Number(value.toPrecision(15)))) return;
    this.fire('input');
    input.dispatchEvent(new Event('change', { bubbles: true }));
  };
}
