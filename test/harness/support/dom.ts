import { fixtureSync, nextFrame } from '@open-wc/testing';
import '../../../src/index.js';
import './warnings.js';

/** How long a condition may take, in milliseconds. It is long for the sake of a busy machine. */
const patience = 20_000;

/** A browser may take a few frames to begin a scroll, or to report one. */
const stillFrames = 6;

/** Every element in and under `root`, through shadow roots. */
export function deepElements(root) {
  const children = [...(root.shadowRoot?.children ?? []), ...root.children];
  return [root, ...children.flatMap(deepElements)];
}

/** Waits for every element in and under `root` to finish updating. */
export async function updated(root) {
  let awaited;
  do {
    awaited = new Set(deepElements(root));
    await Promise.all([...awaited].map((element) => element.updateComplete));
  } while (deepElements(root).some((each) => each.isUpdatePending || !awaited.has(each)));
}

/** Waits until resize observers have run, and what they set off has been rendered. */
export async function laidOut(root) {
  await updated(root);
  await nextFrame();
  await nextFrame();
  await updated(root);
}

/** Renders markup in a `<div>` that goes away after the test, and gives its first element. */
export async function mount(markup, style = '') {
  const container = fixtureSync(`<div style="${style}">${markup}</div>`);
  await updated(container);
  return container.firstElementChild;
}

/** Repeats an assertion on each frame until it holds. */
export async function eventually(assertion) {
  const deadline = Date.now() + patience;
  for (;;) {
    try {
      return await assertion();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await nextFrame();
    }
  }
}

/**
 * Waits until `read()` has given the same for some frames, and for `time` milliseconds. Time alone
 * would not do, as it also passes while the page is stalled.
 */
export async function untilUnchanged(read, time = 0) {
  let [last, since, frames] = [undefined, 0, 0];
  await eventually(() => {
    const now = read();
    if (now !== last) [last, since, frames] = [now, Date.now(), 0];
    if (++frames <= stillFrames || Date.now() - since < time) {
      throw new Error(`It is still changing, and is now ${now}.`);
    }
  });
}

/** The element that has the focus, inside any shadow roots. */
export function focused(page = document) {
  let element = page.activeElement;
  while (element.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element;
}

export function part(element, name) {
  return element.shadowRoot.querySelector(`[part~=${name}]`);
}

/** `[x, y, width, height]` of an element, from the corner of `origin`. */
export function box(element, origin = element) {
  const { left, top, width, height } = element.getBoundingClientRect();
  const corner = origin.getBoundingClientRect();
  return [left - corner.left, top - corner.top, width, height];
}

export async function loadJson(path) {
  return (await fetch(path)).json();
}

/** Loads the light Ubuntu font, which the toolkit was measured with. */
export async function loadUbuntuFont() {
  const source = 'url(/dist/fonts/ubuntu-latin-300-normal.woff2)';
  document.fonts.add(await new FontFace('Ubuntu', source, { weight: '300' }).load());
}

/** Collects the events of these types that reach `target`. */
export function record(target, ...types) {
  const events = [];
  for (const type of types) target.addEventListener(type, (event) => events.push(event));
  return events;
}
