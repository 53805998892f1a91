/**
 * Gives a function that asks for `task` to run before the next paint, once for any number of asks.
 *
 * The first run of a frame comes at once, since the ask may come from a frame callback, and the
 * next such callback would be a frame too late. Later asks wait for the frame: a parser or a
 * framework that adds one node at a time must not force one layout each.
 */
export function beforePaint(task: () => void): () => void {
  let frameRequested = false;
  return () => {
    if (frameRequested) return;
    frameRequested = true;
    queueMicrotask(task);
    requestAnimationFrame(() => {
      frameRequested = false;
      task();
    });
  };
}
