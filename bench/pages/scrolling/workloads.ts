import type { Workload } from '../../cpu.js';

const count = 100;
const lines = 30;
const frames = 60;
const pixelsPerFrame = 5;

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
}: Library): Record<'setUp' | 'scroll', Workload> {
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

  return {
    setUp: {
      run: create,
      reset: (): void => page.replaceChildren(),
      check: (): void => checkScrollTop(0),
    },
    scroll: {
      run: async (): Promise<void> => {
        // The run that warms up also builds the page.
        if (scrollers.length === 0) create();
        for (let frame = 1; frame <= frames; frame++) {
          await new Promise(requestAnimationFrame);
          scrollers[0]?.scrollTo(0, frame * pixelsPerFrame);
        }
      },
      reset: (): void => scrollers[0]?.scrollTo(0, 0),
      check: (): void => checkScrollTop(frames * pixelsPerFrame),
    },
  };
}
