import { html, nothing, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { flag, functionOf, text } from '../../core/property-types.js';
import { property } from '../../core/property.js';
import { modeType, warnOfBadMoments } from '../../dates/date-settings.js';
import {
  disabledDaysType,
  weekdayType,
  type DayTest,
  type Weekday,
} from '../../dates/day-rules.js';
import { formatMoment, parseMoment, type DatePickerMode, type Moment } from '../../dates/moment.js';
import { dateFault } from '../../forms/date-faults.js';
import { fieldSurface } from '../../forms/field.styles.js';
import type { Validator } from '../../forms/form-control.js';
import { TypedField, type Reading } from '../../forms/typed-field.js';
import { typedFieldStyles } from '../../forms/typed-field.styles.js';
import { valueType } from '../../forms/value-type.js';
import { localeOf } from '../../i18n/locale.js';
import { addWords, fillIn } from '../../i18n/words.js';
import { onFocusMovedAway } from '../../overlay/focus-leaving.js';
import { OverlayController, type OverlayKind } from '../../overlay/overlay-controller.js';
import { overlayStyles } from '../../overlay/overlay.styles.js';
import { renderGlyph } from '../../styles/glyphs.js';
import { styles } from './date-field.styles.js';
import { chooserCode } from './on-demand.js';
import { readDate } from './read-date.js';
import { orderOf, writeDate, type WritingRules } from './write-date.js';

addWords({
  chooseDate: 'Choose a date',
  chooseTime: 'Choose a time',
  notADate: 'Enter it as {form}, such as {example}.',
  noSuchDay: 'That month has no such day.',
  dayLetters: 'DD',
  monthLetters: 'MM',
  yearLetters: 'YYYY',
});

/** Its day and its hour cannot be taken for a month or for a morning. */
const example: Moment = { year: 2030, month: 12, day: 31, hour: 15, minute: 45, second: 0 };

/** A year of two digits is at most this far ahead, unless the limits say otherwise. */
const yearsAhead = 20;

/**
 * A date, a time or both, typed in the order of the nearest `lang` or chosen from a drop-down.
 *
 * @csspart button - The button that opens the drop-down.
 * @csspart panel - The box of the drop-down.
 * @csspart calendar - The `<u-calendar>` in it.
 * @csspart wheels - The `<u-date-picker>` in it.
 * @csspart accept - The button below the wheels.
 * @fires {CustomEvent<null>} u-opened - The drop-down has opened.
 * @fires {CustomEvent<{ reason: string, result: string | null }>} u-closing - The drop-down is about to close. Cancel this to keep it open.
 * @fires {CustomEvent<{ result: string | null }>} u-closed - The drop-down has closed.
 */
export class DateField extends TypedField {
  static override styles: CSSResultGroup = [overlayStyles, typedFieldStyles, styles];
  /** @internal */
  static override styleSurface = fieldSurface;

  /** What is chosen, and so the form of `value`, `min` and `max`. */
  @property(modeType) mode: DatePickerMode = 'date';

  /** The earliest value that is valid. */
  @property(text) min = '';

  /** The latest value that is valid. */
  @property(text) max = '';

  /** Shows the seconds of a time, even when there are none. */
  @property(flag) showSeconds = false;

  /** The days that are not valid: weekdays, days and spans, such as `sat sun 2026-12-24/2026-12-26`. */
  @property(disabledDaysType) disabledDays = '';

  /** Rules out more days. It is given each as `2026-12-25`. */
  @property(functionOf<DayTest>()) isDayDisabled: DayTest | undefined = undefined;

  /** The calendar's first weekday, if it is not the language's. */
  @property(weekdayType) firstDayOfWeek: Weekday | undefined = undefined;

  /** Whether the drop-down is open. */
  @property(flag) open = false;

  #isByTouch?: boolean;

  readonly #overlay: OverlayController = new OverlayController(this, {
    kind: (): OverlayKind => 'popup',
    anchor: (): HTMLElement => this.#part('frame') as HTMLElement,
    place: async (surface, signal): Promise<void> => {
      const frame = this.#part('frame') as HTMLElement;
      await chooserCode.module?.placeDropDown(surface, frame, signal, this.#overlay.close, false);
    },
    moveFocus: (): boolean => {
      const calendar = this.renderRoot.querySelector('u-calendar');
      // It starts at the value, wherever it was left.
      if (calendar) Object.assign(calendar, { month: undefined });
      (calendar ?? this.#part('wheels'))?.focus({ preventScroll: true });
      return true;
    },
    owns: (path): boolean => path.includes(this),
    dismiss: (reason): void => void this.#overlay.requestClose(reason),
    finish: (): void => undefined,
  });

  constructor() {
    super();
    this.addEventListener('keydown', (event) => this.#onKeyDown(event));
    onFocusMovedAway(this, () => this.#overlay.requestClose('outside'));
  }

  /** `2026-12-31`, `23:59` or `2026-12-31T23:59`, or `''` for none. The attribute is the default. */
  @property(valueType)
  get value(): string {
    return this.currentValue;
  }

  set value(value: string | undefined) {
    this.assign(value);
  }

  /** Opens the drop-down. */
  show(): void {
    this.open = this.isWritable;
  }

  /** Closes the drop-down, unless `u-closing` is cancelled. */
  close(): void {
    this.#overlay.requestClose('script');
  }

  protected override get shownPlaceholder(): string {
    return this.placeholder || this.#form;
  }

  protected get nativeType(): string {
    return 'date';
  }

  protected get formMessage(): string {
    const blanks = { form: this.#form, example: writeDate(example, this.#writing) };
    return fillIn(this.words.get('notADate'), blanks);
  }

  protected read(typed: string): Reading {
    const { mode } = this;
    const { locale } = this.#writing;
    const rules = { locale, mode, order: orderOf(locale), latestYear: this.#latestYear };
    const reading = readDate(typed, rules);
    if (typeof reading === 'object') return formatMoment(reading, mode);
    return { message: reading === 'no-such-day' ? this.words.get('noSuchDay') : this.formMessage };
  }

  protected write(value: string): string {
    return writeDate(parseMoment(value, this.mode) as Moment, this.#writing);
  }

  protected valueFrom(source: string): string | undefined {
    const moment = parseMoment(source, this.mode);
    return moment && formatMoment(moment, this.mode);
  }

  protected override faultIn(value: string): Validator | undefined {
    const { mode, words } = this;
    const write = (moment: Moment): string => writeDate(moment, this.#writing);
    return dateFault(parseMoment(value, mode) as Moment, this, { mode, words, write });
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (this.open && !this.isWritable) this.open = false;
    if (!this.open || !this.isHydrated) return;
    this.#isByTouch ??= matchMedia('(pointer: coarse)').matches;
    chooserCode.for(this, this.#overlay.close);
  }

  protected override renderControl(): TemplateResult {
    const chooser =
      this.#overlay.presentation &&
      chooserCode.module?.renderChooser({
        host: this,
        name: this.#chooserName,
        acceptText: this.words.get('ok'),
        isByTouch: !!this.#isByTouch,
        enter: (value): void => {
          // A wheel may come to rest after the closing.
          if (this.open) this.enter(value);
          this.finish();
        },
        close: (): void => void this.#overlay.requestClose('choice'),
      });
    return html`${super.renderControl()}${chooser ?? nothing}`;
  }

  protected renderButtons(): TemplateResult {
    return html`
      <button
        part="button"
        aria-label=${this.#chooserName}
        aria-haspopup="dialog"
        aria-expanded=${this.open}
        ?disabled=${!this.isWritable}
        @pointerdown=${this.#onButtonPress}
        @keydown=${(): void => void (this.#isByTouch = false)}
        @click=${this.#onButtonClick}
      >
        ${renderGlyph(this.mode === 'time' ? 'clock' : 'calendar')}
      </button>
    `;
  }

  protected override firstUpdated(): void {
    super.firstUpdated();
    // Tab leads from the drop-down back to the text.
    this.#part('frame')?.addEventListener('focusin', ({ relatedTarget }) => {
      if (this.#overlay.surface?.contains(relatedTarget as Node | null))
        this.#overlay.requestClose('outside');
    });
  }

  protected override updated(changed: PropertyValues): void {
    warnOfBadMoments(this, () => [this.mode, { value: this.source, min: this.min, max: this.max }]);
    super.updated(changed);
  }

  get #writing(): WritingRules {
    return { locale: localeOf(this, this.words), mode: this.mode, showSeconds: this.showSeconds };
  }

  /** Such as `DD/MM/YYYY`. */
  get #form(): string {
    const { words } = this;
    return writeDate(example, this.#writing, {
      day: words.get('dayLetters'),
      month: words.get('monthLetters'),
      year: words.get('yearLetters'),
      hour: 'hh',
      minute: 'mm',
      second: 'ss',
      dayPeriod: '',
    }).trim();
  }

  get #latestYear(): number {
    const [min, max] = [this.min, this.max].map((limit) => parseMoment(limit, this.mode)?.year);
    const usual = new Date().getFullYear() + yearsAhead;
    // A date of birth has only a `max`. Between two limits, a year that just misses one is refused.
    if (!min) return Math.min(usual, max ?? usual);
    return max
      ? Math.min(max + yearsAhead, Math.max(max, min + 99))
      : Math.max(usual, min + 100 - yearsAhead);
  }

  get #chooserName(): string {
    return this.words.get(this.mode === 'time' ? 'chooseTime' : 'chooseDate');
  }

  #part(name: string): HTMLElement | null {
    return this.renderRoot.querySelector(`[part=${name}]`);
  }

  readonly #onButtonPress = ({ pointerType }: PointerEvent): void => {
    if (!this.open) this.#isByTouch = pointerType === 'touch';
  };

  /** The focus comes back to where it was at the opening: for a finger, not to the text and its keyboard. */
  readonly #onButtonClick = ({ currentTarget, detail }: MouseEvent): void => {
    if (this.open) {
      this.#overlay.requestClose('outside');
      return;
    }
    const isByMouse = detail > 0 && !this.#isByTouch;
    (isByMouse ? this.control : (currentTarget as HTMLElement))?.focus({ preventScroll: true });
    this.show();
  };

  #onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'ArrowDown' || !event.altKey || event.defaultPrevented || this.open) return;
    event.preventDefault();
    this.#isByTouch = false;
    this.show();
  }
}

declare module '../../i18n/words.js' {
  interface Words {
    chooseDate: string;
    chooseTime: string;
    notADate: string;
    noSuchDay: string;
    dayLetters: string;
    monthLetters: string;
    yearLetters: string;
  }
}
