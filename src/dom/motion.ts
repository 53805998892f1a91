/** The time that motion runs on, in milliseconds. */
export interface Clock {
  now(): number;
  /** Calls back once, with the time of the next frame. */
  requestFrame(callback: (time: number) => void): void;
}

export const frameClock: Clock = {
  now: (): number => performance.now(),
  requestFrame: (callback): void => void requestAnimationFrame(callback),
};

let query: MediaQueryList | undefined;

/** Whether the user asks for less motion. */
export function reducesMotion(): boolean {
  return (query ??= matchMedia('(prefers-reduced-motion)')).matches;
}
