/** A press becomes a drag after this many pixels along an axis. */
export const dragThreshold = 10;

interface Offset {
  readonly x: number;
  readonly y: number;
}

/** A pressed pointer, in the coordinates of the window. */
export interface Drag {
  readonly pointerType: string;
  readonly at: Offset;
  /** Since the press. */
  readonly travel: Offset;
  /** Since the move before. */
  readonly step: Offset;
  readonly time: number;
  /** Whether a recognizer further in has bid for this drag. */
  readonly contested: boolean;
}

/** A recognizer that `accepts` a drag gets it only if none `wants` it. */
export type Bid = 'wants' | 'accepts' | 'none';

export interface PressResponse {
  /** Takes the gesture at once, as the thumb of a scrollbar does. */
  readonly claim?: boolean;
  /** Bids ahead of those further in, as a swipe from the edge of the window does. */
  readonly first?: boolean;
  /** Keeps the press, and its click, from the content. */
  readonly swallow?: boolean;
  /** Keeps the press from the content for this many milliseconds, in case it becomes a drag. */
  readonly delay?: number;
}

/** One thing that a press might mean: a scroll, a swipe, the drag of a thumb. */
export interface Recognizer {
  /** Joins a gesture by giving a response. */
  press(event: PointerEvent): PressResponse | undefined;
  /** Asked, innermost first, on each move past the threshold until the gesture has an owner. */
  bid?(drag: Drag): Bid;
  /** For the owner alone. */
  move(drag: Drag): void;
  /** Lets the owner pass the gesture to one further out that wants it. */
  offersOn?(drag: Drag): boolean;
  /** Ends this recognizer's part. Only an owner whose pointer was lifted is given the drag. */
  release(drag?: Drag): void;
}

/** The bid of something that slides along one axis, and leaves the rest to a scroller. */
export function bidAlong(axis: 'x' | 'y', { travel }: Drag): Bid {
  return Math.abs(travel[axis]) > Math.abs(travel[axis === 'x' ? 'y' : 'x']) ? 'wants' : 'none';
}

export function bidSideways(drag: Drag): Bid {
  return bidAlong('x', drag);
}

/** The height of the browser's grip on a resizable element. */
const gripSize = 16;

/** Dragging in these selects text, sets a value, or starts a drag and drop. */
const draggableControls =
  'input:not([type=button],[type=checkbox],[type=radio],[type=reset],[type=submit]),textarea,select,' +
  'video[controls],audio,[contenteditable]:not([contenteditable=false]),[draggable=true]';

/** Whether the element has its own use for a drag from this press, so that recognizers stay out. */
export function dragsByItself(element: Element, { pointerType, clientY }: PointerEvent): boolean {
  const { touchAction, resize } = getComputedStyle(element);
  if (touchAction === 'none') return true;
  if (pointerType !== 'mouse') return false;
  const isOnGrip = resize !== 'none' && element.getBoundingClientRect().bottom - clientY < gripSize;
  return isOnGrip || element.matches(draggableControls);
}
