export type Activity = 'dragging' | 'flicking' | 'moving';

/** Each signal, with the change that it reports, in the order that they fire. */
const signals = [
  ['u-drag-ended', 'dragging', false],
  ['u-flick-ended', 'flicking', false],
  ['u-drag-started', 'dragging', true],
  ['u-movement-started', 'moving', true],
  ['u-flick-started', 'flicking', true],
  ['u-movement-ended', 'moving', false],
] as const;

export type ScrollSignal = (typeof signals)[number][0];

/**
 * Gives a function that reports how the activities have changed since it last did. Each start is
 * paired with one end, even when a listener changes them again.
 */
export function signalReporter(
  is: (activity: Activity) => boolean,
  report: (signal: ScrollSignal) => void,
): () => void {
  const reported = { dragging: false, flicking: false, moving: false };
  return () => {
    for (;;) {
      const due = signals.find(
        ([, activity, on]) => is(activity) === on && reported[activity] !== on,
      );
      if (!due) return;
      const [signal, activity, on] = due;
      reported[activity] = on;
      report(signal);
    }
  };
}
