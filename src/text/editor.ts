import type { Edit } from './edit.js';
import { spanOf, type TextSelection } from './segments.js';

/** Laid-out nodes that show an editor's text, for measuring. */
export interface TextLayout {
  readonly root: HTMLElement;
  readonly pointAt: (position: number) => [node: Node, offset: number];
}

/** Something to put into an editor: plain text, or markup for one that understands it. */
export interface Content {
  readonly text: string;
  readonly markup?: string;
  readonly isPasted?: boolean;
  /** The most characters that the markup may show. */
  readonly room?: number;
}

/** A node that the browser lets the user edit. Positions count the characters of `text`. */
export interface Editor {
  readonly element: HTMLElement;
  /** As it is shown. */
  readonly text: string;
  /** As a form submits it. */
  readonly value: string;
  /** An exact form of the content, in which edits are recorded. */
  readonly source: string;
  selection: TextSelection;

  load(value: string): void;
  /** Gives the length of what went in, or nothing if it was refused. */
  replace(start: number, end: number, content: Content): number | undefined;
  /** Makes an edit to `source`, and puts the cursor after it. */
  apply(edit: Edit): void;
  slice(start: number, end: number): Content;
  layOut(): TextLayout;
}

/** How many characters may take the place of the selection. A negative `maxLength` is no limit. */
export function roomForSelection({ text, selection }: Editor, maxLength: number): number {
  const [start, end] = spanOf(selection);
  return maxLength < 0 ? Infinity : Math.max(0, maxLength - text.length + end - start);
}

export function hasFocus({ element }: Editor): boolean {
  return (element.getRootNode() as Partial<ShadowRoot>).activeElement === element;
}
