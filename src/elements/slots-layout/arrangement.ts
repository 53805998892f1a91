/** How a layout places its slots vertically. `compact` is centred, with half the padding. */
export type Arrangement = 'top' | 'centered' | 'compact';

export interface Heights {
  readonly tallestSlot: number;
  readonly main: number;
  readonly gridUnit: number;
}

/** A slot taller than this many grid units brings enough space of its own. */
const compactAbove = 4;

/** Zoom leaves equal heights a fraction of a pixel apart. */
const tolerance = 0.25;

export function arrangementFor({ tallestSlot, main, gridUnit }: Heights): Arrangement {
  if (tallestSlot < main - tolerance) return 'top';
  return tallestSlot > compactAbove * gridUnit + tolerance ? 'compact' : 'centered';
}
