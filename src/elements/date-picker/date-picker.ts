import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { ifDefined } from 'lit/directives/if-defined.js';
import { repeat } from 'lit/directives/repeat.js';
import { flag, text } from '../../core/property-types.js';
import { property } from '../../core/property.js';
import { quote, warn } from '../../core/warn.js';
import { modeType, warnOfBadMoments } from '../../dates/date-settings.js';
import { FormControl, type Validator } from '../../forms/form-control.js';
import { submitOnEnter } from '../../forms/on-enter.js';
import { localeOf } from '../../i18n/locale.js';
import { WordsController } from '../../i18n/words-controller.js';
import '../picker/define.js';
import type { Picker } from '../picker/picker.js';
import { CalendarWords, type WheelName } from './calendar-words.js';
import { styles } from './date-picker.styles.js';
import {
  dateOf,
  epoch,
  formatMoment,
  momentOf,
  nearestWithin,
  parseMoment,
  type DatePickerMode,
  type Moment,
} from '../../dates/moment.js';
import { isAllowed, turnedTo, valueOn, valuesOn, type WheelState } from './wheel-values.js';

export type { DatePickerMode } from '../../dates/moment.js';

/**
 * Wheels that choose a date, a time or both, in the order and the words of the nearest `lang`.
 *
 * @csspart control - The box around the wheels.
 * @csspart wheel - Each `<u-picker>`.
 */
export class DatePicker extends FormControl {
  static override styles: CSSResultGroup = styles;

  /** What is chosen, and so the form of `value`, `min` and `max`. */
  @property(modeType) mode: DatePickerMode = 'date';

  /** The earliest value that is valid, and that the wheels can be turned to. */
  @property(text) min = '';

  /** The latest value that is valid, and that the wheels can be turned to. */
  @property(text) max = '';

  /** Adds a wheel for the seconds to a time. */
  @property(flag) showSeconds = false;

  /** Makes the wheels for months, days and the clock go round, with no ends. */
  @property(flag) wrap = false;

  readonly #words = new WordsController(this);
  #calendar?: CalendarWords;
  /** Kept as it was given, so that it does not matter whether the mode is set before or after. */
  #source: string | Date = '';
  /** The wheel that was turned last, the moment before it began to turn, and the value now. */
  #turning?: { readonly wheel: WheelName; readonly start: Moment; readonly value: string };

  constructor() {
    super();
    submitOnEnter(this, () => this.shadowRoot?.activeElement?.shadowRoot?.activeElement ?? null);
  }

  /** `2026-12-31`, `23:59` or `2026-12-31T23:59`, or `''` for none. The attribute is the default. */
  @property(text)
  get value(): string {
    const moment = this.#parse(this.#given);
    return moment ? formatMoment(moment, this.mode) : '';
  }

  set value(value: string | undefined) {
    this.isDirty = value !== undefined;
    this.#source = value ?? this.getAttribute('value') ?? '';
    this.requestUpdate();
  }

  /** The value in the local time zone, or `null` for none. A time alone falls on 1 January 2000. */
  get date(): Date | null {
    const moment = this.#parse(this.#given);
    return moment ? dateOf(moment) : null;
  }

  set date(date: Date | null | undefined) {
    const isDate = Number.isFinite((date as Partial<Date> | null)?.getTime?.());
    if (date && !isDate) warn(this, `date cannot be ${quote(date)}. Use a valid Date, or null.`);
    this.isDirty = true;
    this.#source = date && isDate ? new Date(date) : '';
    this.requestUpdate();
  }

  /**
   * Takes what the wheels show as the value, for the user.
   *
   * @internal
   */
  acceptShown(): void {
    this.#enter(formatMoment(this.#state.moment, this.mode));
  }

  protected override get validator(): Validator | null {
    return this.renderRoot.querySelector('input');
  }

  protected renderControl(): TemplateResult {
    return html`
      <div
        part="control"
        class=${this.value ? 'body set' : 'body unset'}
        role="group"
        tabindex=${ifDefined(this.isDisabled ? undefined : -1)}
        @focus=${(): void => this.renderRoot.querySelector('u-picker')?.focus()}
        @click=${(): void => this.acceptShown()}
        @keydown=${this.#onKeyDown}
        @change=${(): void => this.fire('change')}
      >
        ${this.isHydrated ? this.#renderWheels() : nothing}
      </div>
      <input hidden />
    `;
  }

  protected override updated(): void {
    const { mode, min, max, required, value } = this;
    const type = mode === 'date-time' ? 'datetime-local' : mode;
    // The browser warns of a value that does not suit the type, even between two assignments.
    Object.assign(this.validator ?? {}, { value: '' }, { type, step: 'any', min, max, required });
    Object.assign(this.validator ?? {}, { value });
    warnOfBadMoments(this, () => [this.mode, { value: this.#given, min: this.min, max: this.max }]);
    super.updated();
  }

  get #given(): string {
    const source = this.#source;
    return typeof source === 'string' ? source : this.#format(momentOf(source));
  }

  /** With no value, the wheels stand at the present hour, or as near to it as the range allows. */
  get #state(): Omit<WheelState, 'hasDayPeriods'> {
    const { mode } = this;
    const range = { min: this.#parse(this.min), max: this.#parse(this.max) };
    const now =
      this.#parse(this.#format({ ...momentOf(new Date()), minute: 0, second: 0 })) ?? epoch;
    const moment = this.#parse(this.#given) ?? nearestWithin(now, range, mode);
    return { moment, range, mode };
  }

  #wordsForLanguage(): CalendarWords {
    const language = localeOf(this, this.#words) ?? '';
    if (this.#calendar?.language !== language) this.#calendar = new CalendarWords(language);
    return this.#calendar;
  }

  #parse(text: string): Moment | undefined {
    return parseMoment(text, this.mode);
  }

  #format(moment: Moment): string {
    return formatMoment(this.showSeconds ? moment : { ...moment, second: 0 }, this.mode);
  }

  #renderWheels(): unknown {
    const words = this.#wordsForLanguage();
    const state = { ...this.#state, hasDayPeriods: words.hasDayPeriods };
    const renderWheel = (wheel: WheelName): TemplateResult =>
      this.#renderWheel(wheel, state, words);
    const clock: WheelName[] = ['hour', 'minute', ...(this.showSeconds ? ['second' as const] : [])];
    return repeat(
      words.order(this.mode).filter((wheel) => wheel !== 'minute' && wheel !== 'second'),
      (wheel) => wheel,
      (wheel) =>
        wheel === 'hour'
          ? html`<div class="clock">${clock.map(renderWheel)}</div>`
          : renderWheel(wheel),
    );
  }

  #renderWheel(wheel: WheelName, state: WheelState, words: CalendarWords): TemplateResult {
    const model = valuesOn(wheel, state).map((value) => ({
      value,
      text: words.textOf(wheel, value),
      disabled: !isAllowed(wheel, value, state),
    }));
    return html`
      <u-picker
        part="wheel"
        class=${wheel}
        aria-label=${words.nameOf(wheel)}
        ?disabled=${this.isDisabled}
        ?wrap=${this.wrap && wheel !== 'year' && wheel !== 'dayPeriod'}
        .groupError=${this.shownError}
        .model=${model}
        .value=${`${valueOn(wheel, state.moment)}`}
        @input=${({ target }: Event): void => this.#turn(wheel, target as Picker)}
      ></u-picker>
    `;
  }

  #turn(wheel: WheelName, picker: Picker): void {
    const { moment, range, mode } = this.#state;
    // Count from where the turn began, so that passing February does not change the 31st to the 28th.
    const last = this.#turning;
    const start = last?.wheel === wheel && last.value === this.value ? last.start : moment;
    const turned = nearestWithin(turnedTo(wheel, Number(picker.value), start), range, mode);
    this.value = formatMoment(turned, mode);
    this.#turning = { wheel, start, value: this.value };
    // The range may have held the wheel where it was, which the template would not notice.
    picker.value = `${valueOn(wheel, turned)}`;
  }

  #enter(value: string): void {
    if (value === this.value || this.isDisabled) return;
    this.value = value;
    this.fire('input', 'change');
  }

  readonly #onKeyDown = (event: KeyboardEvent): void => {
    if (event.defaultPrevented || ![' ', 'Backspace', 'Delete'].includes(event.key)) return;
    event.preventDefault();
    if (event.key === ' ') this.acceptShown();
    else this.#enter('');
  };
}
