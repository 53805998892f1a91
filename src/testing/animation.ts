import { doNothing, fillIn, fillInGlobals } from './patch.js';

const frameTime = 16;

/** An animation that is over as soon as it starts. */
function animate(): EventTarget {
  const animation = Object.assign(new EventTarget(), {
    playState: 'finished',
    onfinish: null as ((event: Event) => void) | null,
    cancel: doNothing,
    finish: doNothing,
    pause: doNothing,
    play: doNothing,
  });
  queueMicrotask(() => {
    const event = new Event('finish');
    animation.dispatchEvent(event);
    animation.onfinish?.(event);
  });
  return Object.assign(animation, { finished: Promise.resolve(animation) });
}

export function fillInAnimation(): void {
  fillInGlobals({
    requestAnimationFrame: (callback: FrameRequestCallback): number =>
      setTimeout(() => callback(performance.now()), frameTime),
    cancelAnimationFrame: (handle: number): void => clearTimeout(handle),
  });
  fillIn(Element.prototype, { animate, getAnimations: (): Animation[] => [] });
}
