/** Where a text came from, which decides how it is carried between plain and rich. */
export class FormatMemory {
  /** Whether the text that waits for the rich editor was shown as plain text. */
  wasPlain = false;

  readonly wasEdited: () => boolean;
  /** The markup that the user was last shown as plain text, if they were. */
  shownMarkup?: string;
  /** The value before and after the last conversion. */
  last?: { readonly before: string; readonly after: string; readonly richSource?: string };
  /** What a script has just assigned, before it may have set the format that it meant. */
  justAssigned?: string;

  constructor(wasEdited: () => boolean) {
    this.wasEdited = wasEdited;
  }

  /** Whether the user typed the text as text, so that it must never be read as markup. */
  get isLiteral(): boolean {
    return this.wasEdited() && this.shownMarkup === undefined;
  }

  /** Whether a value is what the text was before it was converted. A framework goes on assigning that. */
  isOutdated(value: string, current: string): boolean {
    return value === this.last?.before && current === this.last.after;
  }

  noteAssigned(value: string): void {
    this.shownMarkup = this.last = undefined;
    this.wasPlain = false;
    this.justAssigned = value;
    queueMicrotask(() => (this.justAssigned = undefined));
  }

  noteShownAsPlain(markup: string): void {
    if (/[<&]/.test(markup)) this.shownMarkup = markup;
  }
}
