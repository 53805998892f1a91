import { part } from './dom.js';

export const dayOf = (calendar, day) => calendar.shadowRoot.querySelector(`[data-day="${day}"]`);

export const focusedDay = (calendar) => calendar.shadowRoot.activeElement?.dataset.day;

export const calendarOf = (field) => part(field, 'calendar');

/** The native date inputs of the engines share no keys, so this does what theirs would. */
export function enterNatively(input, value) {
  input.value = value;
  for (const type of ['input', 'change']) input.dispatchEvent(new Event(type, { bubbles: true }));
}
