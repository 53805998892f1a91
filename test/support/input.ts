import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { devtools } from './engine.js';

export function centerOf(element) {
  const { left, top, width, height } = element.getBoundingClientRect();
  return [Math.round(left + width / 2), Math.round(top + height / 2)];
}

export function click(element) {
  return sendMouse({ type: 'click', position: centerOf(element) });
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

export function press(key) {
  return sendKeys({ press: key });
}
