import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { ifDefined } from 'lit/directives/if-defined.js';
import {
  finiteNumber,
  flag,
  flagOnByDefault,
  numberWhere,
  type PropertyType,
} from '../../core/property-types.js';
import { property, readInput } from '../../core/property.js';
import { quote, warn } from '../../core/warn.js';
import { hasModifier, isApple } from '../../dom/keys.js';
import type { AttributeValues } from '../../dom/lend-attributes.js';
import { fault } from '../../forms/fault.js';
import { fieldSurface } from '../../forms/field.styles.js';
import type { Validator } from '../../forms/form-control.js';
import { isImeKey } from '../../forms/on-enter.js';
import { stepType } from '../../forms/step-type.js';
import { TypedField, type Reading } from '../../forms/typed-field.js';
import { typedFieldStyles } from '../../forms/typed-field.styles.js';
import { valueType } from '../../forms/value-type.js';
import { localeOf } from '../../i18n/locale.js';
import { addWords, fillIn, type Blanks, type Word } from '../../i18n/words.js';
import { renderGlyph } from '../../styles/glyphs.js';
import {
  exactDigits,
  mostDecimals,
  plainText,
  stepped,
  stepsAround,
  type Steps,
} from './decimal.js';
import { NumberText } from './number-text.js';
import { Steppers } from './steppers.js';

addWords({
  increase: 'Increase',
  decrease: 'Decrease',
  notANumber: 'Enter a number, such as {example}.',
  tooManyDigits: 'Use at most {count} digits.',
  numberTooLow: 'Enter {limit} or more.',
  numberTooHigh: 'Enter {limit} or less.',
  numberOffStep: 'The nearest valid numbers are {below} and {above}.',
});

const stepsByKey: Partial<Record<string, number>> = {
  ArrowUp: 1,
  ArrowDown: -1,
  PageUp: 10,
  PageDown: -10,
};

const decimalsType = numberWhere(
  `a whole number from 0 to ${mostDecimals}`,
  (number) => Number.isInteger(number) && number >= 0 && number <= mostDecimals,
);

const countType = numberWhere('a whole number', Number.isSafeInteger);

function styleType(style: 'currency' | 'unit', allowed: string): PropertyType<string> {
  return {
    allowed,
    parse: (input): string | null | undefined => {
      try {
        return input === ''
          ? null
          : new Intl.NumberFormat('en', { style, [style]: input }).resolvedOptions()[style];
      } catch {
        return undefined;
      }
    },
  };
}

/**
 * A number, an amount of money, a percentage or a measure, typed as the page's language writes it.
 *
 * @csspart stepper - Each of the two buttons.
 * @csspart decrease - The button that steps down.
 * @csspart increase - The button that steps up.
 */
export class NumberField extends TypedField {
  static override styles: CSSResultGroup = typedFieldStyles;
  /** @internal */
  static override styleSurface = fieldSurface;

  /** The least valid number. */
  @property(finiteNumber) min: number | undefined = undefined;

  /** The greatest valid number. */
  @property(finiteNumber) max: number | undefined = undefined;

  /** The distance between valid numbers. Unset, any number is valid, and a step is 1 or 1%. */
  @property(stepType) step: number | undefined = undefined;

  /** Shows it as money, by the currency's code, such as `EUR`. */
  @property(styleType('currency', 'a code of three letters, such as "EUR"')) currency = '';

  /** Shows it with a unit that `Intl` knows, such as `kilogram` or `kilometer-per-hour`. */
  @property(styleType('unit', 'a unit such as "kilogram", or put your own in the trailing slot'))
  unit = '';

  /** Shows it as a percentage, so that the value 0.25 is 25%. */
  @property(flag) percent = false;

  /** The fewest decimals to show. A value that has more is never rounded. */
  @property(decimalsType) minimumFractionDigits: number | undefined = undefined;

  /** Whether thousands are set apart. Turn it off for a year or a port. */
  @property(flagOnByDefault) useGrouping = true;

  /** Whether it has buttons that step up and down. */
  @property(flagOnByDefault) hasSteppers = true;

  readonly #steppers = new Steppers(this, {
    step: (count): void => this.#stepForUser(count),
    finish: (): void => this.finish(),
  });
  /** Whether the field itself put any signs between thousands there. An edit may leave them anywhere. */
  #isGroupingOurs = false;
  #cachedText?: { readonly key: string; readonly text: NumberText };

  constructor() {
    super();
    this.addEventListener('keydown', (event) => this.#onKeyDown(event));
    this.addEventListener('beforeinput', ({ data }) => {
      const addsGrouping = !!data?.includes(this.#text.groupSign);
      this.#isGroupingOurs = (this.#isGroupingOurs || !this.hasTypedText) && !addsGrouping;
    });
  }

  /** A plain number such as `1234.5`, or `''` for none. The attribute is the default. */
  @property(valueType)
  get value(): string {
    return this.currentValue;
  }

  set value(value: string | undefined) {
    this.assign(value);
    if (this.source && this.valueFrom(this.source) === undefined)
      warn(this, `value cannot be ${quote(this.source)}. Use a plain number, such as 1234.5.`);
  }

  /** The value as a number, or NaN for none. */
  get valueAsNumber(): number {
    return this.value ? Number(this.value) : NaN;
  }

  set valueAsNumber(number: number) {
    this.value = Number.isNaN(number) ? '' : String(number);
  }

  /** Goes up by some steps, as far as `max`. */
  stepUp(count?: number): void {
    this.value = this.#stepped(readInput(this, 'count', countType, count) ?? 1);
  }

  /** Goes down by some steps, as far as `min`. */
  stepDown(count?: number): void {
    this.stepUp(-(readInput(this, 'count', countType, count) ?? 1));
  }

  protected override get controlAttributes(): AttributeValues {
    const { value, min, max } = this;
    // The decimal keypad of an iPhone has no minus sign.
    const needsMinus = isApple() && !(min !== undefined && min >= 0);
    return {
      role: 'spinbutton',
      inputmode: !needsMinus && 'decimal',
      'aria-valuemin': min,
      'aria-valuemax': max,
      'aria-valuenow': value || null,
      'aria-valuetext': this.displayText || null,
    };
  }

  protected get nativeType(): string {
    return 'number';
  }

  protected get formMessage(): string {
    return this.#say('notANumber', { example: this.#text.write(this.percent ? 0.125 : 1234.5) });
  }

  protected override finish(): void {
    super.finish();
    this.#isGroupingOurs &&= this.hasTypedText;
  }

  protected read(typed: string): Reading {
    const reading = this.#text.read(
      this.#isGroupingOurs ? this.#text.withoutGrouping(typed) : typed,
    );
    if (typeof reading === 'number') return plainText(reading);
    if (reading === 'too-exact')
      return { message: this.#say('tooManyDigits', { count: exactDigits }) };
    return { message: this.formMessage };
  }

  protected write(value: string): string {
    return this.#text.write(Number(value));
  }

  protected valueFrom(source: string): string | undefined {
    const isPlain = /^\s*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?\s*$/i.test(source);
    return isPlain && Number.isFinite(Number(source)) ? plainText(Number(source)) : undefined;
  }

  protected override faultIn(value: string): Validator | undefined {
    const { min = -Infinity, max = Infinity } = this;
    const [number, text] = [Number(value), this.#text];
    if (number < min)
      return fault('rangeUnderflow', this.#say('numberTooLow', { limit: text.write(min) }));
    if (number > max)
      return fault('rangeOverflow', this.#say('numberTooHigh', { limit: text.write(max) }));
    const [below, above] = stepsAround(number, this.#steps);
    if (below === above) return undefined;
    const message =
      above > max
        ? this.#say('numberTooHigh', { limit: text.write(below) })
        : this.#say('numberOffStep', { below: text.write(below), above: text.write(above) });
    return fault('stepMismatch', message);
  }

  protected renderButtons(): TemplateResult | typeof nothing {
    if (!this.hasSteppers || this.readOnly) return nothing;
    return html`${this.#renderStepper(-1)}${this.#renderStepper(1)}`;
  }

  get #steps(): Steps {
    const { min, max, step, percent } = this;
    return { min, max, size: step || (percent ? 0.01 : 1), isStrict: !!step };
  }

  get #style(): Intl.NumberFormatOptions {
    const { currency, unit, percent } = this;
    if (currency) return { style: 'currency', currency };
    if (percent) return { style: 'percent' };
    return unit ? { style: 'unit', unit } : {};
  }

  get #text(): NumberText {
    const locale = localeOf(this, this.words);
    const { minimumFractionDigits, useGrouping } = this;
    const style = { ...this.#style, minimumFractionDigits, useGrouping };
    const key = JSON.stringify([locale, style]);
    if (this.#cachedText?.key !== key)
      this.#cachedText = { key, text: new NumberText(locale, style) };
    return this.#cachedText.text;
  }

  #say(word: Word, blanks: Blanks): string {
    return fillIn(this.words.get(word), blanks);
  }

  /** A value that is past a limit is not taken further, nor back against the direction of the step. */
  #stepped(count: number): string {
    const { value } = this;
    const next = stepped(Number(value), count, this.#steps);
    return value && (next - Number(value)) * count <= 0 ? value : plainText(next);
  }

  /** A step would replace text that cannot be read, which the user may yet mend. */
  #stepForUser(count: number): void {
    if (!this.isUnreadable) this.enter(this.#stepped(count));
  }

  /** The arrow keys do the same, so this is no tab stop. */
  #renderStepper(count: number): TemplateResult {
    const name = count > 0 ? 'increase' : 'decrease';
    const isStuck = this.isUnreadable || this.#stepped(count) === this.value;
    return html`
      <button
        part="stepper ${name}"
        tabindex="-1"
        aria-label=${this.words.get(name)}
        aria-disabled=${ifDefined(isStuck || undefined)}
        ?disabled=${this.isDisabled}
        @pointerdown=${(event: PointerEvent): void => this.#steppers.press(event, count)}
        @click=${(): void => this.#steppers.click(count)}
      >
        ${renderGlyph(count > 0 ? 'plus' : 'minus')}
      </button>
    `;
  }

  #onKeyDown(event: KeyboardEvent): void {
    const count = stepsByKey[event.key];
    const isOurs = event.composedPath()[0] === this.control && !event.defaultPrevented;
    if (!count || !isOurs || !this.isWritable || hasModifier(event) || isImeKey(event)) return;
    event.preventDefault();
    this.#stepForUser(count);
    this.finish();
  }
}

declare module '../../i18n/words.js' {
  interface Words {
    increase: string;
    decrease: string;
    notANumber: string;
    tooManyDigits: string;
    numberTooLow: string;
    numberTooHigh: string;
    numberOffStep: string;
  }
}
