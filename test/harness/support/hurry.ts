import { frameClock } from '../../../src/dom/motion.js';
import { deepElements, eventually } from './dom.js';

/** With this many milliseconds added to each frame, motion takes a fifth of its time. */
const skip = 64;

const realClock = { ...frameClock };
let lead = 0;
frameClock.now = () => realClock.now() + lead;
frameClock.requestFrame = (callback) => realClock.requestFrame((time) => callback(time + lead));

/** The animations in and under `root` that are on their way to an end. */
function passingAnimations(root) {
  const trees = deepElements(root).flatMap((element) => element.shadowRoot ?? []);
  return [root, ...trees]
    .flatMap((tree) => tree.getAnimations({ subtree: true }))
    .filter(
      ({ playState, effect }) => playState === 'running' && effect.getTiming().iterations === 1,
    )
    .filter(({ timeline }) => timeline === root.ownerDocument.timeline);
}

export const isStill = (root) => passingAnimations(root).length === 0;

function skipAhead(root) {
  lead += skip;
  for (const animation of passingAnimations(root)) animation.currentTime += skip;
}

/**
 * Waits for a promise, while scroll physics and the animations in and under `root` run faster.
 * Timers and the browser's own scrolling do not. It is for tests of where motion ends: one that
 * looks at the frames on the way should take the real time.
 */
export async function hurried(root, promise) {
  let frame = requestAnimationFrame(function step() {
    skipAhead(root);
    frame = requestAnimationFrame(step);
  });
  try {
    return await promise;
  } finally {
    cancelAnimationFrame(frame);
  }
}

/** `eventually()`, with the motion hurried. */
export function onceSettled(root, assertion) {
  return hurried(root, eventually(assertion));
}

/** Runs `test` while `performance.now()` stands still. */
export async function withClockStopped(test) {
  const time = performance.now();
  performance.now = () => time;
  try {
    await test();
  } finally {
    delete performance.now;
  }
}
