import { aTimeout } from '@open-wc/testing';
import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { deepElements } from './dom.js';
import { devtools, engine } from './engine.js';

/** Where a point of an element's window is in this one. A wide frame is scaled down to fit. */
export function pointIn(element, [x, y]) {
  const frame =
    element.ownerDocument === document ? null : element.ownerDocument.defaultView.frameElement;
  if (!frame) return [x, y].map(Math.round);
  const { left, top, width } = frame.getBoundingClientRect();
  const scale = width / frame.offsetWidth;
  return [left + x * scale, top + y * scale].map(Math.round);
}

export function centerOf(element) {
  const { left, top, width, height } = element.getBoundingClientRect();
  return pointIn(element, [left + width / 2, top + height / 2]);
}

/** The drivers that pair clicks up by themselves, and for how many milliseconds. */
const doubleClickTime = { firefox: 700, webkit: 550 }[engine] ?? 0;
let lastClick;
const keepers =
  'dialog:modal, :popover-open, :is(u-bottom-edge, u-drawer)[open], [part~=panel] > [part=action]';

const shows = (selector, page = document) =>
  !!page?.body &&
  deepElements(page.body).some(
    (node) =>
      node.matches(selector) ||
      (node.localName === 'iframe' && shows(selector, node.contentDocument)),
  );

/**
 * A modal dialog ignores the second half of a double click, and overlays and a row's actions keep it
 * from what takes their place, even if the first was another test's.
 */
async function avoidDoubleClick([x, y]) {
  if (!lastClick || Math.hypot(x - lastClick.x, y - lastClick.y) > 15) return;
  const left = lastClick.time + doubleClickTime - performance.now();
  if (left > 0 && (lastClick.isKept || shows('dialog:modal'))) await aTimeout(left);
}

/** Clicks an element, or at `[x, y]`. */
export async function click(where, button = 'left') {
  const position = Array.isArray(where) ? where : centerOf(where);
  await avoidDoubleClick(position);
  const isKept = doubleClickTime > 0 && shows(keepers);
  await sendMouse({ type: 'click', position, button });
  lastClick = { x: position[0], y: position[1], time: performance.now(), isKept };
}

/** Needs the DevTools protocol. `between` runs after the first click. */
export async function doubleClick(element, between) {
  const [x, y] = centerOf(element);
  for (const clickCount of [1, 2]) {
    for (const type of ['mousePressed', 'mouseReleased'])
      await devtools('Input.dispatchMouseEvent', { type, x, y, button: 'left', clickCount });
    if (clickCount === 1) await between?.();
  }
}

/** Runs `test` while the mouse button is held on an element. */
export async function whilePressing(element, test) {
  await sendMouse({ type: 'move', position: centerOf(element) });
  await sendMouse({ type: 'down' });
  try {
    await test();
  } finally {
    await sendMouse({ type: 'up' });
  }
}

export async function tap(element) {
  const [x, y] = centerOf(element);
  await devtools('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x, y }] });
  await devtools('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
}

/** Presses keys in turn. Each may have modifiers, as `Control+s` does. */
export async function press(...keys) {
  for (const combination of keys) {
    const modifiers = combination.split(/\+(?=.)/);
    const key = modifiers.pop();
    for (const down of modifiers) await sendKeys({ down });
    await sendKeys({ press: key });
    for (const up of modifiers.reverse()) await sendKeys({ up });
  }
}

export function type(text) {
  return sendKeys({ type: text });
}
