import { aTimeout, expect, nextFrame } from '@open-wc/testing';
import { executeServerCommand, sendMouse } from '@web/test-runner-commands';
import { eventually, untilUnchanged } from './dom.js';
import { devtools } from './engine.js';
import { centerOf } from './input.js';

const frameTime = 16;

const rounded = (point) => point.map(Math.round);

/** A pointer that is down. `send` plays points, and then lifts if it is asked to. */
function heldPointer(start, send) {
  let at = start;
  let isDown = true;
  const stroke = async ([dx, dy], steps, lift) => {
    const [x, y] = at;
    const points = Array.from({ length: steps }, (_, index) =>
      rounded([x + (dx * (index + 1)) / steps, y + (dy * (index + 1)) / steps]),
    );
    at = points.at(-1) ?? at;
    isDown = !lift;
    await send(points, lift);
    await nextFrame();
  };
  const pointer = {
    moveBy: (dx, dy, steps = 1) => stroke([dx, dy], steps, false),
    /** Moves, and lifts while still moving. */
    throwBy: (dx, dy, steps = 6) => stroke([dx, dy], steps, true),
    lift: () => (isDown ? stroke([0, 0], 0, true) : undefined),
    /** Holds still for long enough not to flick, and lifts. */
    async letGo() {
      await aTimeout(150);
      await pointer.lift();
    },
  };
  held.push(pointer);
  return pointer;
}

const held = [];
afterEach(async () => {
  for (const pointer of held.splice(0)) await pointer.lift();
});

const pointOf = (where) => rounded(Array.isArray(where) ? where : centerOf(where));

export function hover(where) {
  return sendMouse({ type: 'move', position: pointOf(where) });
}

let stamp;
// These are added now so as to come before the library's own, which a press adds.
for (const type of ['pointermove', 'pointerup', 'click']) {
  addEventListener(type, (event) => stamp?.(event), { capture: true });
}

/**
 * Runs `stroke` with its events stamped a frame apart, which no driver can do for a mouse. On a
 * busy machine they would otherwise tell of a hand that stopped before it let go.
 */
async function atSteadyPace(stroke) {
  let time;
  stamp = (event) => {
    time = time === undefined ? event.timeStamp : time + frameTime;
    Object.defineProperty(event, 'timeStamp', { value: time });
  };
  try {
    await stroke();
  } finally {
    stamp = undefined;
  }
}

/** Presses the mouse on an element, or at `[x, y]`. */
export async function mouseDown(where) {
  const start = pointOf(where);
  await hover(start);
  await sendMouse({ type: 'down' });
  return heldPointer(start, (points, lift) => {
    const stroke = () => executeServerCommand('mouse-stroke', { points, lift });
    return lift && points.length > 0 ? atSteadyPace(stroke) : stroke();
  });
}

export async function touchDown(where) {
  // Stamping the events a frame apart makes a stroke's speed the same on a busy machine.
  let timestamp = Date.now() / 1000;
  const touch = (type, ...points) => {
    const touchPoints = points.map(([x, y]) => ({ x, y }));
    return devtools('Input.dispatchTouchEvent', {
      type,
      touchPoints,
      timestamp: (timestamp += frameTime / 1000),
    });
  };
  const start = pointOf(where);
  await touch('touchStart', start);
  await nextFrame();
  return heldPointer(start, async (points, lift) => {
    timestamp = Math.max(timestamp, Date.now() / 1000);
    for (const point of points) await touch('touchMove', point);
    if (lift) await touch('touchEnd');
  });
}

/** Moves far enough to start a drag, so that from here on the content follows exactly. */
export async function startDrag(pointer, [signX, signY]) {
  await pointer.moveBy(12 * signX, 12 * signY);
  await pointer.moveBy(8 * signX, 8 * signY);
  return pointer;
}

/** Turns the wheel once, and waits for the scroll, which the browser goes on with by itself. */
export async function wheel(where, delta) {
  await hover(where);
  let path;
  const notePath = (event) => (path = event.composedPath());
  addEventListener('wheel', notePath, { capture: true, passive: true, once: true });
  await executeServerCommand('wheel', delta);
  await eventually(() => expect(path, 'the path of the wheel event').to.exist);
  await untilUnchanged(() => path.map((node) => [node.scrollLeft, node.scrollTop]).join());
}

export function atRest(scroller) {
  return eventually(() => {
    if (scroller.moving || scroller.verticalVelocity || scroller.horizontalVelocity) {
      throw new Error('The scroller is still moving.');
    }
  });
}

/** Collects the names of a scroller's signals, such as `drag-started`. */
export function recordSignals(scroller) {
  const names = [];
  for (const activity of ['movement', 'drag', 'flick']) {
    for (const name of [`${activity}-started`, `${activity}-ended`]) {
      scroller.addEventListener(`u-${name}`, () => names.push(name));
    }
  }
  return names;
}
