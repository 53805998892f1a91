import type { Workload } from '../../cpu.js';

export interface DropDown {
  /** Adds a closed box to the page, with one of its last items chosen. */
  readonly create: () => HTMLElement;
  readonly open: (box: HTMLElement) => void;
  /** The options that are drawn. */
  readonly options: (box: HTMLElement) => Element[];
}

export const textsOf = (length: number): string[] =>
  Array.from({ length }, (_, index) => `Part ${index}`);

/** Each run opens a box that has never been open. Making it is not part of the run. */
export function opening({ create, open, options }: DropDown): Workload {
  let box: HTMLElement | undefined;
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
