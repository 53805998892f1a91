import type { Workload } from '../../cpu.js';

export interface DropDown<Box> {
  /** Adds a closed box to the page, with one of its last items chosen. */
  readonly create: () => Box;
  readonly open: (box: Box) => void;
  /** The options that are drawn. */
  readonly options: (box: Box) => Element[];
}

export const textsOf = (length: number): string[] =>
  Array.from({ length }, (_, index) => `Part ${index}`);

/** Each run opens a box that has never been open. Making it is not part of the run. */
export function opening<Box extends Element>({ create, open, options }: DropDown<Box>): Workload {
  let box: Box | undefined;
  return {
    async run(): Promise<void> {
      // Only the run that warms up finds no box.
      box ??= create();
      open(box);
      while (options(box).length === 0) await new Promise(requestAnimationFrame);
    },
    check(): void {
      const count = box ? options(box).length : 0;
      if (count < 5 || count > 100) throw new Error(`${count} options are drawn.`);
    },
    reset(): void {
      box?.remove();
      box = create();
    },
  };
}
