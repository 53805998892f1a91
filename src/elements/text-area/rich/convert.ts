// Carries a text between plain and rich. Text from a script is read anew in the other format. Text
// that the user has edited stays as they saw it.
import type { Editor } from '../../../text/editor.js';
import type { FormatMemory } from '../format-memory.js';
import type { RichEditor } from './rich-editor.js';

function fill(
  rich: RichEditor,
  text: string,
  { last, isLiteral, shownMarkup }: FormatMemory,
): boolean {
  // Formats come back if the text has not changed since they were taken off.
  const source = text === last?.after ? last.richSource : undefined;
  if (source) {
    rich.apply({ at: 0, removed: rich.source, inserted: source });
    return true;
  }
  return isLiteral ? rich.replace(0, 0, { text }) !== undefined : rich.load(text, shownMarkup);
}

/** Fills a rich editor from a plain one, and says whether the text went in. */
export function toRich({ value }: Editor, rich: RichEditor, memory: FormatMemory): boolean {
  if (!fill(rich, value, memory)) return false;
  // Text that was assigned as rich is only being loaded, which is no conversion.
  if (memory.wasPlain || memory.wasEdited()) memory.last = { before: value, after: rich.value };
  memory.wasPlain = false;
  return true;
}

/** The text that a plain editor takes over from a rich one. */
export function toPlain(
  { value, text, source }: Editor,
  canUndo: boolean,
  memory: FormatMemory,
): string {
  const { justAssigned, last, isLiteral, shownMarkup } = memory;
  if (justAssigned !== undefined && !canUndo) return justAssigned;
  const original = value === last?.after ? last.before : undefined;
  const after = original ?? (isLiteral ? text : value);
  if (after === value || shownMarkup !== undefined) memory.noteShownAsPlain(after);
  memory.last = { before: value, after, richSource: source };
  return after;
}
