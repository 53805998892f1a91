import { CalendarDate, getLocalTimeZone, maxDate, minDate, today } from '@internationalized/date';
import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { ifDefined } from 'lit/directives/if-defined.js';
import { announce } from '../../a11y/live-region.js';
import { emit } from '../../core/emit.js';
import { flag, functionOf, text, type PropertyType } from '../../core/property-types.js';
import { property } from '../../core/property.js';
import { quote, warn } from '../../core/warn.js';
import { dateFormat } from '../../dates/date-format.js';
import { warnOfBadMoments } from '../../dates/date-settings.js';
import {
  disabledDaysType,
  isRuledOut,
  weekdayType,
  type DayTest,
  type Weekday,
} from '../../dates/day-rules.js';
import { dateOf, lastYear, type Moment } from '../../dates/moment.js';
import { hasModifier, inlineArrows } from '../../dom/keys.js';
import { dateFault } from '../../forms/date-faults.js';
import { missingValue } from '../../forms/fault.js';
import { FormControl, type Validator } from '../../forms/form-control.js';
import { valueType } from '../../forms/value-type.js';
import { shareError } from '../../forms/share-error.js';
import { localeOf } from '../../i18n/locale.js';
import { WordsController } from '../../i18n/words-controller.js';
import { addWords } from '../../i18n/words.js';
import { styles } from './calendar.styles.js';
import { monthName, renderMonthGrid } from './month-grid.js';
import { renderMonthHeader } from './month-header.js';
import { dayForKey, momentOfDay, monthOf, parseDay, type WeekRules } from './month.js';

export type { DayTest, Weekday };

addWords({ chooseLastDay: 'Now choose the other end of the range.' });

const monthType: PropertyType<string> = {
  allowed: 'a month such as "2026-12"',
  parse: (input): string | null | undefined => {
    if (input === '') return null;
    return typeof input === 'string' && parseDay(`${input}-01`) ? input : undefined;
  },
};

const inOrder = (days: CalendarDate[]): CalendarDate[] =>
  days.sort((one, other) => one.compare(other));

/**
 * A month of days, from which the user chooses a day or a range.
 *
 * @csspart control - The box around the header and the days.
 * @csspart header - The row of the arrows and the month's name.
 * @csspart previous - The button that shows the month before.
 * @csspart next - The button that shows the month after.
 * @csspart month - The name of the month, which opens a list of them.
 * @csspart year - The year, which opens a list of them.
 * @csspart grid - The box around the days.
 * @csspart weekday - The name of each column.
 * @csspart day - Each day.
 * @csspart today - The present day.
 * @csspart selected - The chosen day, or either end of a range.
 * @csspart in-range - Each day between the ends of a range.
 * @fires {CustomEvent<{ day: string }>} u-day-activated - The user chose a day, even one that was chosen already.
 * @fires {CustomEvent<{ month: string }>} u-month-changed - The user went to another month.
 */
export class Calendar extends FormControl {
  static override styles: CSSResultGroup = styles;

  /** Has the user choose a first and a last day. */
  @property(flag) range = false;

  /** The earliest day that can be chosen. */
  @property(text) min = '';

  /** The latest day that can be chosen. */
  @property(text) max = '';

  /** The days that cannot be chosen: weekdays, days and spans, such as `sat sun 2026-12-24/2026-12-26`. */
  @property(disabledDaysType) disabledDays = '';

  /** Rules out more days. It is given each as `2026-12-25`. */
  @property(functionOf<DayTest>()) isDayDisabled: DayTest | undefined = undefined;

  /** The weekday of the first column, if it is not the language's. */
  @property(weekdayType) firstDayOfWeek: Weekday | undefined = undefined;

  readonly #words = new WordsController(this);
  /** Kept as it was given, so that it does not matter whether `range` is set before or after. */
  #source = '';
  #askedMonth?: string;
  /** Where the user has taken the keyboard. */
  #cursor?: CalendarDate;
  /** One end of a range whose other end is still to be chosen, and where that would be now. */
  #pending?: [anchor: CalendarDate, reach: CalendarDate];

  /** `2026-12-31`, or `2026-12-24/2026-12-31` for a range, or `''`. The attribute is the default. */
  @property(valueType)
  get value(): string {
    return this.#chosen.join('/');
  }

  set value(value: string | undefined) {
    const before = this.value;
    this.isDirty = value !== undefined;
    this.#source = value ?? this.getAttribute('value') ?? '';
    if (value === undefined || this.value !== before) this.#pending = undefined;
    // Another value brings its month into view.
    if (this.hasUpdated && this.value && this.value !== before)
      this.#cursor = this.#askedMonth = undefined;
    this.requestUpdate();
  }

  /** The month on show, such as `2026-12`. Unset, it is the value's, or the present one. */
  @property(monthType)
  get month(): string {
    return monthOf(this.#day);
  }

  set month(month: string | undefined) {
    this.#askedMonth = month;
    if (!month) this.#cursor = undefined;
    this.requestUpdate();
  }

  protected override get validator(): Validator | null {
    const format = dateFormat(this.#week.locale, { dateStyle: 'long' });
    const write = (moment: Moment): string => format.format(dateOf(moment, 'Z'));
    const wording = { mode: 'date', words: this.#words, write } as const;
    const faults = this.#chosen.map((day) => dateFault(momentOfDay(day), this, wording));
    return faults.find(Boolean) ?? (this.required && !this.value ? missingValue('date') : null);
  }

  protected renderControl(): TemplateResult {
    return html`
      <div
        part="control"
        role="group"
        tabindex=${ifDefined(this.isDisabled ? undefined : -1)}
        @focus=${(): void => this.#focusDay()}
        @click=${this.#onClick}
        @keydown=${this.#onKeyDown}
        @pointerover=${this.#onPointerOver}
      >
        ${this.isHydrated ? this.#renderMonth() : nothing}
      </div>
      <div aria-live="polite"></div>
    `;
  }

  protected override updated(): void {
    warnOfBadMoments(this, () => ['date', { min: this.min, max: this.max }]);
    // Wait, because a script may set `range` just after the value.
    queueMicrotask(() => {
      if (!this.#source || this.value) return;
      const example = this.range
        ? 'a range such as "2026-12-24/2026-12-31"'
        : 'a date such as "2026-12-31"';
      warn(this, `value cannot be ${quote(this.#source)}. Use ${example}.`);
    });
    shareError(this, this.shownError, () => this.renderRoot.querySelectorAll('[data-day]'));
    super.updated();
  }

  get #chosen(): CalendarDate[] {
    const texts = this.#source.split('/');
    const days = texts.flatMap((each) => parseDay(each) ?? []);
    const count = this.range ? 2 : 1;
    return days.length === count && texts.length === count ? inOrder(days) : [];
  }

  get #limits(): [earliest: CalendarDate, latest: CalendarDate] {
    const earliest = parseDay(this.min) ?? new CalendarDate(1, 1, 1);
    return [earliest, parseDay(this.max) ?? new CalendarDate(lastYear, 12, 31)];
  }

  /** The day that the keyboard is on, whose month is on show. */
  get #day(): CalendarDate {
    const month = this.#askedMonth;
    const likely = [this.#cursor, this.#chosen[0], today(getLocalTimeZone())];
    const day = likely.find((each) => each && (!month || monthOf(each) === month));
    const [earliest, latest] = this.#limits;
    return maxDate(earliest, minDate(latest, day ?? parseDay(`${month}-01`))) as CalendarDate;
  }

  get #week(): WeekRules {
    const locale =
      localeOf(this, this.#words) ?? dateFormat(undefined, {}).resolvedOptions().locale;
    return { locale, firstDay: this.firstDayOfWeek };
  }

  #renderMonth(): TemplateResult {
    const [day, week, [earliest, latest]] = [this.#day, this.#week, this.#limits];
    const { isDisabled, range: isRange } = this;
    const show = (next: CalendarDate): void => {
      this.#moveTo(next);
      announce(this, monthName(this.#day, week.locale));
    };
    const chosen = this.#pending && isRange ? inOrder([...this.#pending]) : this.#chosen;
    const isAllowed = (each: CalendarDate): boolean => this.#isAllowed(each);
    return html`
      ${renderMonthHeader({ day, earliest, latest, locale: week.locale, words: this.#words, isDisabled, show })}
      ${renderMonthGrid({ day, week, chosen, isRange, isDisabled, isAllowed })}
    `;
  }

  #isAllowed(day: CalendarDate): boolean {
    const [earliest, latest] = this.#limits;
    const isWithin = day.compare(earliest) >= 0 && day.compare(latest) <= 0;
    return isWithin && !isRuledOut(momentOfDay(day), this);
  }

  #dayAt({ target }: Event): CalendarDate | undefined {
    const cell = (target as Element).closest<HTMLElement>('[data-day]');
    return this.isDisabled ? undefined : parseDay(cell?.dataset.day ?? '');
  }

  #focusDay(): void {
    this.renderRoot.querySelector<HTMLElement>('[data-day][tabindex="0"]')?.focus();
  }

  #moveTo(day: CalendarDate): void {
    const before = this.month;
    [this.#cursor, this.#askedMonth] = [day, undefined];
    if (this.#pending) this.#pending[1] = this.#day;
    this.requestUpdate();
    if (this.month !== before) emit(this, 'u-month-changed', { month: this.month });
  }

  #choose(day: CalendarDate): void {
    if (!this.#isAllowed(day)) return;
    const anchor = this.#pending?.[0];
    const begins = this.range && !anchor;
    this.#pending = begins ? [day, day] : undefined;
    this.#moveTo(day);
    if (begins) announce(this, this.#words.get('chooseLastDay'));
    else this.#enter(inOrder(this.range && anchor ? [anchor, day] : [day]).join('/'));
    emit(this, 'u-day-activated', { day: day.toString() });
  }

  #enter(value: string): void {
    const hasChanged = value !== this.value;
    this.#cursor = this.#day;
    this.#pending = undefined;
    this.#source = value;
    this.isDirty = true;
    this.requestUpdate();
    if (hasChanged) this.fire('input', 'change');
  }

  readonly #onClick = (event: MouseEvent): void => {
    // Otherwise a `<label>` around it would take the focus back to the chosen day.
    if ((event.target as Element).localName !== 'select') event.preventDefault();
    const day = this.#dayAt(event);
    if (day) this.#choose(day);
  };

  readonly #onPointerOver = (event: PointerEvent): void => {
    const day = this.#dayAt(event);
    if (!this.#pending || !day || event.pointerType === 'touch') return;
    this.#pending[1] = day;
    this.requestUpdate();
  };

  readonly #onKeyDown = (event: KeyboardEvent): void => {
    const day = this.#dayAt(event);
    if (!day || event.defaultPrevented || hasModifier(event)) return;
    const next = dayForKey(event, day, inlineArrows(this), this.#week);
    if (next) {
      const { month } = this;
      this.#moveTo(next);
      // The same day of another month can be in the same cell, so that the focus does not move.
      const cell = event.target as HTMLElement;
      if (this.month !== month && cell.tabIndex === 0) announce(this, cell.ariaLabel ?? '');
      this.#focusDay();
    } else if (event.key === 'Enter' || event.key === ' ') {
      if (!event.repeat) this.#choose(day);
    } else if (event.key === 'Escape' && this.#pending) this.#enter(this.value);
    else if (event.key === 'Backspace' || event.key === 'Delete') this.#enter('');
    else return;
    event.preventDefault();
  };
}

declare module '../../i18n/words.js' {
  interface Words {
    chooseLastDay: string;
  }
}

declare global {
  interface HTMLElementEventMap {
    'u-day-activated': CustomEvent<{ day: string }>;
    'u-month-changed': CustomEvent<{ month: string }>;
  }
}
