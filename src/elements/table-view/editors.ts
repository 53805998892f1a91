import { textOf } from '../../collection/item-reader.js';
import { foldedText } from '../../util/folded-text.js';
import '../checkbox/define.js';
import '../combo-box/define.js';
import '../text-area/define.js';
import '../text-field/define.js';
import type { TextField } from '../text-field/text-field.js';
import { dateIn, dayOf, isDayAlone, numberIn } from './cell-values.js';
import type { Column } from './columns.js';

export interface Editor {
  readonly control: HTMLElement & {
    checkValidity(): boolean;
    reportValidity(): boolean;
    select?(): void;
    errorText?: string;
  };
  /** The old value itself, if the user has changed nothing. */
  read(): unknown;
  /** The characters that open it, if not all do. Another would only empty it. */
  readonly startsWith?: RegExp;
  /** For a control that has its own use for Enter, and so must say when the user has finished. */
  readonly onDone?: (finish: () => void) => void;
}

function textEditor(
  control: Editor['control'] & { value: string },
  old: unknown,
  text: string,
  parse: (text: string) => unknown,
): Editor {
  control.value = text;
  const shown = control.value;
  return { control, read: () => (control.value === shown ? old : parse(control.value)) };
}

function fieldOfType(page: Document, type: TextField['type']): TextField {
  const field = Object.assign(page.createElement('u-text-field'), { type, hasClearButton: false });
  if (type === 'number') field.setAttribute('step', 'any');
  return field;
}

/** The new value is of the same kind as the old. */
function numberLike(old: unknown, text: string): unknown {
  if (typeof old === 'string' && old) return text;
  if (text === '') return null;
  return typeof old === 'bigint' && /^-?\d+$/.test(text) ? BigInt(text) : Number(text);
}

/** Only the day changes, and not the time of day. */
function dateLike(old: unknown, day: string): unknown {
  if (day === '') return null;
  const date = dateIn(old);
  if (!date || isDayAlone(old)) return day;
  const [year = 0, month = 1, dayOfMonth] = day.split('-').map(Number);
  date.setFullYear(year, month - 1, dayOfMonth);
  if (old instanceof Date) return date;
  return typeof old === 'number' ? date.getTime() : date.toISOString();
}

function choiceEditor(
  page: Document,
  column: Column,
  old: unknown,
  offered: readonly unknown[],
  typed: string | undefined,
): Editor {
  const isOld = (choice: unknown): boolean => textOf(choice) === textOf(old);
  const choices = offered.some(isOld) ? offered : [old, ...offered];
  const isTyped = (choice: unknown): boolean =>
    !!typed && foldedText(column.textOf(choice)).startsWith(foldedText(typed));
  const chosen = choices.findIndex(choices.some(isTyped) ? isTyped : isOld);
  const control = page.createElement('u-combo-box');
  for (const [index, choice] of choices.entries()) {
    const option = Object.assign(page.createElement('u-option'), {
      text: column.textOf(choice),
      value: `${index}`,
    });
    option.toggleAttribute('selected', index === chosen);
    control.append(option);
  }
  const read = (): unknown => {
    const choice = choices[Number(control.value)];
    if (isOld(choice)) return old;
    return typeof old === 'number' ? (numberIn(choice) ?? choice) : choice;
  };
  const onDone = (finish: () => void): void => {
    const onKey = (event: KeyboardEvent): void => {
      if (event.key !== 'Enter' || control.open) return;
      event.preventDefault();
      event.stopPropagation();
      finish();
    };
    control.addEventListener('keydown', onKey, { capture: true });
    let hasChosen = false;
    control.addEventListener('u-closing', ({ detail }) => (hasChosen = detail.reason === 'choice'));
    control.addEventListener('u-closed', () => {
      if ((hasChosen || read() !== old) && control.matches(':focus-within')) finish();
    });
  };
  return { control, read, onDone };
}

export function editorFor(column: Column, old: unknown, typed?: string): Editor {
  const { format, choices, wrap, ownerDocument: page } = column.element;
  const text = textOf(old);
  const date = format === 'date' ? dateIn(old) : undefined;
  if (choices) return choiceEditor(page, column, old, choices, typed);
  if (typeof old === 'boolean') {
    const control = Object.assign(page.createElement('u-checkbox'), { checked: old });
    return { control, read: () => control.checked, startsWith: /\s/ };
  }
  // A value that does not fit its format is edited as the text that it is.
  if (format === 'date' && (date || !text))
    return {
      ...textEditor(fieldOfType(page, 'date'), old, date ? dayOf(date) : '', (day) =>
        dateLike(old, day),
      ),
      startsWith: /\p{Nd}/u,
    };
  const number = numberIn(old);
  if (format === 'number' ? number !== undefined || !text : number === old && number !== undefined)
    return {
      ...textEditor(fieldOfType(page, 'number'), old, text.trim(), (digits) =>
        numberLike(old, digits),
      ),
      startsWith: /[\p{Nd}.+-]/u,
    };
  const control =
    wrap || /[\r\n]/.test(text)
      ? Object.assign(page.createElement('u-text-area'), { autoSize: true })
      : fieldOfType(page, 'text');
  return textEditor(control, old, text, (edited) => edited);
}
