/** How a place in a scroller is kept. */
export interface PlaceKeeper {
  read(): number[];
  /** Says whether there was content enough. */
  restore(place: number[]): boolean;
}
