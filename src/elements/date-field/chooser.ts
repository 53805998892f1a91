import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Weekday } from '../../dates/day-rules.js';
import {
  formatMoment,
  momentOf,
  nearestWithin,
  parseMoment,
  type DatePickerMode,
} from '../../dates/moment.js';
import type { DateLimits } from '../../forms/date-faults.js';
import '../button/define.js';
import type { Calendar } from '../calendar/calendar.js';
import '../calendar/define.js';
import type { DatePicker } from '../date-picker/date-picker.js';
import '../date-picker/define.js';
import '../scroll-view/define.js';

export { placeDropDown } from '../../overlay/place-drop-down.js';

interface ChooserHost extends DateLimits {
  readonly value: string;
  readonly mode: DatePickerMode;
  readonly showSeconds: boolean;
  readonly firstDayOfWeek: Weekday | undefined;
}

export interface Chooser {
  readonly host: ChooserHost;
  readonly name: string;
  readonly acceptText: string;
  /** Whether a finger opened it, and so it has wheels in place of a calendar. */
  readonly isByTouch: boolean;
  readonly enter: (value: string) => void;
  readonly close: () => void;
}

/** Puts a day and a time together, within the limits. What is missing is today, or the present hour. */
function joined({ value, min, max }: ChooserHost, change: { day?: string; time?: string }): string {
  const mode = 'date-time';
  const present = formatMoment({ ...momentOf(new Date()), minute: 0, second: 0 }, mode);
  const [day, time] = (value || present).split('T');
  const moment = parseMoment(`${change.day ?? day}T${change.time ?? time}`, mode);
  const range = { min: parseMoment(min, mode), max: parseMoment(max, mode) };
  return moment ? formatMoment(nearestWithin(moment, range, mode), mode) : '';
}

/** A limit that the field has warned of must not be warned of again. */
function limitOf({ mode }: ChooserHost, limit: string, shown: DatePickerMode): string {
  const moment = parseMoment(limit, mode);
  return moment && (shown === mode || shown === 'date') ? formatMoment(moment, shown) : '';
}

function renderCalendar({ host, enter, close }: Chooser): TemplateResult {
  const onChoice = ({ detail: { day } }: HTMLElementEventMap['u-day-activated']): void => {
    enter(host.mode === 'date' ? day : joined(host, { day }));
    if (host.mode === 'date') close();
  };
  const onChange = ({ target }: Event): void => {
    if (!(target as Calendar).value) enter('');
  };
  return html`
    <u-calendar
      part="calendar"
      min=${limitOf(host, host.min, 'date')}
      max=${limitOf(host, host.max, 'date')}
      .disabledDays=${host.disabledDays}
      .isDayDisabled=${host.isDayDisabled}
      .firstDayOfWeek=${host.firstDayOfWeek}
      .value=${live(host.value.slice(0, 10))}
      @change=${onChange}
      @u-day-activated=${onChoice}
    ></u-calendar>
  `;
}

function renderWheels(
  { host, enter, close, acceptText }: Chooser,
  mode: DatePickerMode,
): TemplateResult {
  const isWhole = mode === host.mode;
  const take = ({ value }: DatePicker): void =>
    enter(isWhole ? value : joined(host, { time: value }));
  const accept = (event: Event): void => {
    const root = (event.target as Node).getRootNode() as ShadowRoot;
    root.querySelector('u-date-picker')?.acceptShown();
    close();
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter') return;
    event.preventDefault();
    accept(event);
  };
  return html`
    <u-date-picker
      part="wheels"
      wrap
      mode=${mode}
      min=${limitOf(host, host.min, mode)}
      max=${limitOf(host, host.max, mode)}
      ?show-seconds=${host.showSeconds}
      .value=${live(isWhole ? host.value : host.value.slice(11))}
      @input=${({ target }: Event): void => take(target as DatePicker)}
      @keydown=${onKeyDown}
    ></u-date-picker>
    <u-button part="accept" variant="positive" text=${acceptText} @click=${accept}></u-button>
  `;
}

/** The drop-down of a date field. The field fires its own `input`, so those from in here stay inside. */
export function renderChooser(chooser: Chooser): TemplateResult {
  const { host, name, isByTouch } = chooser;
  const hasCalendar = !isByTouch && host.mode !== 'time';
  const hasWheels = !hasCalendar || host.mode === 'date-time';
  return html`
    <div
      class="surface"
      popover="manual"
      role="dialog"
      aria-label=${name}
      @input=${(event: Event): void => event.stopPropagation()}
    >
      <div part="panel">
        <u-scroll-view>
          <div class="choosers">
            ${hasCalendar ? renderCalendar(chooser) : nothing}
            ${hasWheels ? html`<div class="wheels">${renderWheels(chooser, hasCalendar ? 'time' : host.mode)}</div>` : nothing}
          </div>
        </u-scroll-view>
      </div>
    </div>
  `;
}
