import { expect, oneEvent } from '@open-wc/testing';
import { eventually, focused, mount, part } from './dom.js';
import { hurried } from './hurry.js';
import { press } from './input.js';

/** Mounts markup, and gives its elements by their ids. */
export async function mountIds(markup, style = '') {
  const root = await mount(`<div style="height: 100%">${markup}</div>`, style);
  const byId = [...root.querySelectorAll('[id]')].map((element) => [element.id, element]);
  return { root, ...Object.fromEntries(byId) };
}

/** Does something that opens an overlay, and waits until it has opened. */
export async function opening(overlay, action = () => void overlay.show()) {
  const opened = oneEvent(overlay, 'u-opened');
  await action();
  await hurried(overlay, opened);
}

export async function closing(overlay, action = () => overlay.close()) {
  const closed = oneEvent(overlay, 'u-closed');
  await action();
  return (await hurried(overlay, closed)).detail;
}

/** Asks to close as a phone's Back does: the browser acts on an Escape that the page never hears. */
export async function requestClose() {
  addEventListener('keydown', (event) => event.stopImmediatePropagation(), {
    capture: true,
    once: true,
  });
  await press('Escape');
}

export function panelBox(overlay) {
  return part(overlay, 'panel').getBoundingClientRect();
}

/** Waits for the focus to be on an element or on its own inner control. */
export function expectFocus(element) {
  return eventually(() => {
    const { localName, id } = focused().getRootNode().host ?? focused();
    const holds = focused() === element || element.shadowRoot?.contains(focused());
    expect(holds, `the focus is on ${localName}#${id}, not #${element.id}`).to.equal(true);
  });
}

export function expectInWindow({ left, top, right, bottom }) {
  const { offsetLeft, offsetTop, width, height } = visualViewport;
  const room = [left - offsetLeft, top - offsetTop];
  room.push(offsetLeft + width - right, offsetTop + height - bottom);
  expect(Math.min(...room), `room at each side: ${room}`).to.be.at.least(-0.5);
}
