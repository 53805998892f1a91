import type { Workload } from '../../cpu.js';

const count = 100;
const lines = 30;
const pixelsPerFrame = 4;

interface Library {
  readonly tag: string;
  readonly css?: string;
  /** Sets an element up, and gives the element that really scrolls. */
  readonly enhance?: (element: HTMLElement) => HTMLElement;
}

/** The same boxes of text, set up and scrolled in the same way, for each library. */
export function scrollingWorkloads({
  tag,
  css = '',
  enhance,
}: Library): Record<'setUp' | 'scrollOne' | 'scrollAll', Workload> {
  const style = document.createElement('style');
  style.textContent = `${css} .box { width: 300px; height: 200px } .line { height: 20px }`;
  const page = document.createElement('div');
  document.body.append(style, page);
  const content = Array.from(
    { length: lines },
    (_, index) => `<div class="line">Line ${index}</div>`,
  );
  const markup = `<${tag} class="box">${content.join('')}</${tag}>`.repeat(count);
  let scrollers: HTMLElement[] = [];

  function create(): void {
    page.innerHTML = markup;
    scrollers = ([...page.children] as HTMLElement[]).map(
      (element) => enhance?.(element) ?? element,
    );
  }

  function checkScrollTop(expected: number): void {
    const [first] = scrollers;
    if (first?.scrollTop !== expected || first.scrollHeight <= first.clientHeight) {
      throw new Error('The scrollers did not work.');
    }
  }

  function scrolling(moving: number, frames: number): Workload {
    const scrollTo = (top: number): void => {
      for (const scroller of scrollers.slice(0, moving)) scroller.scrollTo(0, top);
    };
    return {
      run: async (): Promise<void> => {
        // The run that warms up also builds the page.
        if (scrollers.length === 0) create();
        for (let frame = 1; frame <= frames; frame++) {
          await new Promise(requestAnimationFrame);
          scrollTo(frame * pixelsPerFrame);
        }
      },
      reset: (): void => scrollTo(0),
      check: (): void => checkScrollTop(frames * pixelsPerFrame),
    };
  }

  return {
    setUp: {
      run: create,
      reset: (): void => page.replaceChildren(),
      check: (): void => checkScrollTop(0),
    },
    scrollOne: scrolling(1, 60),
    scrollAll: scrolling(count, 30),
  };
}
