import { define } from '../../core/define.js';
import { Calendar } from './calendar.js';

export * from './calendar.js';

define('u-calendar', Calendar);

declare global {
  interface HTMLElementTagNameMap {
    'u-calendar': Calendar;
  }
}
