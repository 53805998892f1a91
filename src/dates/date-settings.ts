import { keyword } from '../core/property-types.js';
import { quote, warn } from '../core/warn.js';
import { epoch, formatMoment, parseMoment, type DatePickerMode } from './moment.js';

export const modeType = keyword(['date', 'time', 'date-time'], { 'datetime-local': 'date-time' });

type Settings = [mode: DatePickerMode, texts: Record<string, string>];

/** Warns of properties whose texts do not suit the mode. It waits, since a script may set that last. */
export function warnOfBadMoments(element: Element, settings: () => Settings): void {
  queueMicrotask(() => {
    const [mode, texts] = settings();
    const example = formatMoment(epoch, mode);
    for (const [name, text] of Object.entries(texts)) {
      if (!text || parseMoment(text, mode)) continue;
      warn(element, `${name} cannot be ${quote(text)}. Use a ${mode} such as "${example}".`);
    }
  });
}
