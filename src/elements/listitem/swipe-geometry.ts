import type { SwipeSide } from '../../collection/row-link.js';

// Offsets are in pixels from the row's closed position. A positive one reveals the leading panel.

/** The width of each panel, which is 0 for a side with no actions, and the grid unit. */
export interface SwipeRoom {
  readonly leading: number;
  readonly trailing: number;
  readonly gridUnit: number;
}

/** The pointer's travel that the content does not follow, in grid units. */
const slack = 1.5;
/** A panel that is out by no more than this closes again. */
const leastReveal = 2;
/** Moving back this far is a change of mind, and not a tremor. */
const turningDistance = 1.5;
/** In grid units per second. */
const snapSpeed = 60;

// In grid units. The sizes are fixed so that a row can open without measuring anything.
export const iconButtonWidth = 6;
export const textButtonWidth = 10;
export const panelPadding = 0.5;

export function panelWidth(actions: readonly { iconName: string }[]): number {
  return actions.reduce(
    (sum, { iconName }) => sum + (iconName ? iconButtonWidth : textButtonWidth),
    panelPadding,
  );
}

/** Past the end of a panel the content moves half as far, and with no panel not at all. */
function resisted(offset: number, room: SwipeRoom): number {
  const width = offset > 0 ? room.leading : room.trailing;
  if (width === 0) return 0;
  const excess = Math.max(0, Math.abs(offset) - width);
  return offset - (Math.sign(offset) * excess) / 2;
}

/** The side that is open after a release. `heading` is the sign of the swipe's last direction. */
function snapSide(offset: number, heading: number, { gridUnit }: SwipeRoom): SwipeSide {
  if (offset * heading <= leastReveal * gridUnit) return 'none';
  return offset > 0 ? 'leading' : 'trailing';
}

/** The milliseconds that the content takes to settle across this many grid units. */
export function snapDuration(gridUnits: number): number {
  return (1000 * Math.abs(gridUnits)) / snapSpeed;
}

/** One swipe, from the pointer's travel to the content's offset. */
export class Swipe {
  offset: number;

  readonly #room: SwipeRoom;
  readonly #start: number;
  #direction = 0;
  #heading: number;
  #furthest: number;

  constructor(start: number, room: SwipeRoom) {
    this.#room = room;
    this.offset = this.#start = this.#furthest = start;
    this.#heading = Math.sign(start);
  }

  get side(): SwipeSide {
    return snapSide(this.offset, this.#heading, this.#room);
  }

  moveTo(travel: number): void {
    const { gridUnit } = this.#room;
    const anchor = slack * gridUnit + 1;
    if (Math.abs(travel) > anchor) this.#direction ||= Math.sign(travel);
    if (this.#direction === 0) return;

    const reach = this.#start + travel - this.#direction * anchor;
    this.offset = resisted(reach, this.#room);
    this.#heading ||= this.#direction;
    const advance = (reach - this.#furthest) * this.#heading;
    const turns = -advance >= turningDistance * gridUnit;
    if (turns) this.#heading *= -1;
    if (turns || advance > 0) this.#furthest = reach;
  }
}
