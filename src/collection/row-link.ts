import { sharedState } from '../util/shared-state.js';

export type SwipeSide = 'none' | 'leading' | 'trailing';

/** What belongs to an item of a list's model, and so must not stay with a recycled row. */
export interface RowState {
  selected: boolean;
  expanded: boolean;
  swiped: SwipeSide;
}

/** What a list view tells a `<u-listitem>` that is one of its rows. */
export interface RowLink {
  /** The same for as long as the row shows the same item. */
  readonly key: unknown;
  readonly index: number;
  readonly selectMode: boolean;
  readonly dragMode: boolean;
  readonly disabled: boolean;
  /** Whether a mouse selects text, and so does not swipe. */
  readonly selectByMouse: boolean;
  /** Whether the list has its own use for sideways drags and keys. */
  readonly horizontal: boolean;
  /** Whether this is the row at `currentIndex`. */
  readonly current: boolean;
  /** Whether the list sizes the row, to fill its view. */
  readonly fills: boolean;
  /** Gives undefined if the list keeps no value, so that the row uses its own. */
  get<Name extends keyof RowState>(name: Name): RowState[Name] | undefined;
  /** Gives false if the value comes from the row's template, so that the row must keep it too. */
  set<Name extends keyof RowState>(name: Name, value: RowState[Name]): boolean;
}

/** Kept apart from both elements, so that neither imports the other or cares which is defined first. */
export const rowLinks: WeakMap<Element, RowLink> = sharedState('row-links', new WeakMap());

/** A press on an element with this attribute drags its row to another place in the list. */
export const dragHandleAttribute = 'data-drag-handle';

const controls =
  'a[href],button,input,select,textarea,label,summary,audio[controls],video[controls],' +
  '[contenteditable]:not([contenteditable=false])';

/** Whether an element handles clicks and keys natively, as a link or a form control does. */
export function actsByItself(element: Element): boolean {
  return element.matches(controls) || 'formAssociated' in element.constructor;
}

/** Whether something in a row handles presses itself, so that the row must ignore them. */
export function isControl(element: Element): boolean {
  return (
    actsByItself(element) || element.matches('[tabindex]:not([tabindex="-1"], [role=gridcell])')
  );
}
