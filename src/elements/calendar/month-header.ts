import { isSameMonth, type CalendarDate } from '@internationalized/date';
import { html, type TemplateResult } from 'lit';
import { ifDefined } from 'lit/directives/if-defined.js';
import { repeat } from 'lit/directives/repeat.js';
import { dateFormat } from '../../dates/date-format.js';
import type { WordsController } from '../../i18n/words-controller.js';
import { addWords } from '../../i18n/words.js';
import { renderGlyph } from '../../styles/glyphs.js';

addWords({ previousMonth: 'Previous month', nextMonth: 'Next month' });

export interface MonthHeader {
  readonly day: CalendarDate;
  readonly earliest: CalendarDate;
  readonly latest: CalendarDate;
  readonly locale: string;
  readonly words: WordsController;
  readonly isDisabled: boolean;
  readonly show: (day: CalendarDate) => void;
}

type Field = 'month' | 'year';

/** The list of years reaches this far each way from the one on show. */
const yearReach = 120;

/** At a limit it stays focusable, or the keyboard would lose its place. */
function renderArrow(header: MonthHeader, name: 'previous' | 'next'): TemplateResult {
  const { day, earliest, latest, words, isDisabled, show } = header;
  const isAtLimit = isSameMonth(day, name === 'next' ? latest : earliest);
  const turn = (): void => {
    if (!isAtLimit) show(day.add({ months: name === 'next' ? 1 : -1 }));
  };
  return html`
    <button
      part=${name}
      aria-label=${words.get(`${name}Month`)}
      aria-disabled=${ifDefined(isAtLimit || undefined)}
      ?disabled=${isDisabled}
      @click=${turn}
    >
      ${renderGlyph('chevron')}
    </button>
  `;
}

function valuesOf({ day: { year }, earliest, latest }: MonthHeader, field: Field): number[] {
  const [first, last] =
    field === 'year'
      ? [Math.max(earliest.year, year - yearReach), Math.min(latest.year, year + yearReach)]
      : [year === earliest.year ? earliest.month : 1, year === latest.year ? latest.month : 12];
  return Array.from({ length: last - first + 1 }, (_, offset) => first + offset);
}

/** A native list gives a phone its own chooser, and a keyboard its type-ahead. It lies unseen over its text. */
function renderList(header: MonthHeader, field: Field): TemplateResult {
  const { day, locale, isDisabled, show } = header;
  const format = dateFormat(locale, field === 'year' ? { year: 'numeric' } : { month: 'long' });
  const textOf = (value: number): string =>
    format.format(day.set({ [field]: value }).toDate('UTC'));
  const onInput = (event: Event): void => {
    event.stopPropagation();
    show(day.set({ [field]: Number((event.target as HTMLSelectElement).value) }));
  };
  const renderOption = (value: number): TemplateResult =>
    html`<option value=${value} .selected=${value === day[field]}>${textOf(value)}</option>`;
  return html`
    <span part=${field}>
      <span aria-hidden="true">${textOf(day[field])}</span>
      <select
        aria-label=${new Intl.DisplayNames(locale, { type: 'dateTimeField' }).of(field) ?? field}
        ?disabled=${isDisabled}
        @input=${onInput}
      >
        ${repeat(valuesOf(header, field), (value) => value, renderOption)}
      </select>
    </span>
  `;
}

export function renderMonthHeader(header: MonthHeader): TemplateResult {
  const fields = dateFormat(header.locale, { year: 'numeric', month: 'long' })
    .formatToParts(0)
    .map(({ type }) => type)
    .filter((type) => type === 'month' || type === 'year');
  return html`
    <div part="header">
      ${renderArrow(header, 'previous')}
      <div class="title">${fields.map((field) => renderList(header, field))}</div>
      ${renderArrow(header, 'next')}
    </div>
  `;
}

declare module '../../i18n/words.js' {
  interface Words {
    previousMonth: string;
    nextMonth: string;
  }
}
