import { waitFor } from '@testing-library/dom';
import { userEvent } from '@testing-library/user-event';
import '../../../src/index.js';

export const user = userEvent.setup({ delay: null });

afterEach(() => document.body.replaceChildren());

export const eventually = (check) => waitFor(check, { timeout: 30_000, interval: 5 });

export function deepElements(root) {
  const own = [...root.querySelectorAll('*')];
  const roots = [root, ...own].flatMap(({ shadowRoot }) => shadowRoot ?? []);
  return [...own, ...roots.flatMap(deepElements)];
}

export async function updated(root = document.body) {
  await Promise.all(deepElements(root).map(({ updateComplete }) => updateComplete));
}

/** Gives the first element. */
export async function mount(markup) {
  document.body.innerHTML = markup;
  await updated();
  return document.body.firstElementChild;
}

export const control = (element) => element.shadowRoot.querySelector('[part~=control]');

/** Notes each event's type and the tag that the page sees as its target. */
export function record(...types) {
  const seen = [];
  for (const type of types) {
    const note = ({ target }) => seen.push(`${type} ${target.localName}`);
    document.body.firstElementChild.addEventListener(type, note);
  }
  return seen;
}
