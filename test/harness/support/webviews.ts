import { expect } from '@open-wc/testing';
import { flatText } from '../../../src/dom/flat-tree.js';
import { eventually, laidOut, mount, part, record, updated } from './dom.js';
import { hover } from './gestures.js';
import { onceSettled } from './hurry.js';
import { click } from './input.js';
import { rowHeight } from './sites.js';

const size = 'width: 700px; height: 500px';

/** Waits until a view has loaded a page with this title. */
export async function showing(view, title) {
  await eventually(() => expect([view.pageTitle, view.loading]).to.eql([title, false]));
  // Input reaches a page in another process only once that has been drawn.
  await laidOut(view);
}

/** A test page says what happened in it through its title. */
export function titled(view, title) {
  return eventually(() => expect(view.pageTitle).to.equal(title));
}

export async function failing(view, cause) {
  await eventually(() => expect(view.failure?.cause).to.equal(cause));
}

export async function mountView(site, properties = {}, tag = 'u-webview') {
  const element = await mount(`<${tag} style="${size}"></${tag}>`);
  Object.assign(element, { engine: site.webEngine, ...properties });
  await updated(element);
  return element;
}

/** Serves pages, and gives a view that shows the first. */
export async function openView(site, pages, properties = {}) {
  await site.serve(pages);
  const [first] = Object.keys(pages);
  const view = await mountView(site, { url: site.url(first), ...properties });
  await showing(view, first);
  return view;
}

/** Serves pages, and gives a shell that shows the first. */
export async function openShell(site, pages, properties = {}) {
  await site.serve(pages);
  const [first] = Object.keys(pages);
  const shell = await mountView(site, { url: site.url(first), ...properties }, 'u-webview-shell');
  await showing(shell.currentWebView, first);
  return shell;
}

export async function visit(view, site, name) {
  view.url = site.url(name);
  await showing(view, name);
}

export function rowOf(view, index) {
  const { left, top } = view.getBoundingClientRect();
  return [left + 20, top + (index + 0.5) * rowHeight].map(Math.round);
}

export function hoverRow(view, index) {
  return hover(rowOf(view, index));
}

export function clickRow(view, index, button = 'left') {
  return click(rowOf(view, index), button);
}

/** For a few frames after a dialog has gone, input for a page in another process still comes here. */
export async function clickUncoveredRow(view, index) {
  const [x, y] = rowOf(view, index);
  const moves = record(document, 'mousemove');
  await eventually(async () => {
    await hover([x + 1, y]);
    moves.length = 0;
    await hover([x, y]);
    expect(moves.length, 'moves that the page did not get').to.equal(0);
  });
  await clickRow(view, index);
}

/** Takes a view's requests of some types for the test to answer, and collects them. */
export function takeRequests(view, ...types) {
  const requests = [];
  view.addEventListener('u-request', (event) => {
    if (!types.includes(event.detail.request.type)) return;
    event.preventDefault();
    requests.push(event.detail.request);
  });
  return requests;
}

export function nextOf(requests) {
  return eventually(() => {
    expect(requests.length, 'requests').to.be.above(0);
    return requests.shift();
  });
}

const surfaceOf = (overlay) => overlay.shadowRoot.querySelector('.surface');

/** Waits for an overlay to be open and still. */
export function whenOpen(root, find) {
  return onceSettled(root, () => {
    const overlay = find();
    expect(!!overlay?.open, 'open').to.equal(true);
    const surface = surfaceOf(overlay);
    expect(surface?.checkVisibility(), 'on show').to.equal(true);
    expect(surface.getAnimations({ subtree: true }).length, 'animations').to.equal(0);
    return overlay;
  });
}

export const dialogOf = (view) => whenOpen(view, () => part(view, 'dialog'));
export const noticeOf = (element) => whenOpen(element, () => part(element, 'notice'));

export function textOf(element) {
  return flatText(element).replace(/\s+/g, ' ').trim();
}

/** Clicks the button or menu item with these words. */
export async function choose(root, words) {
  const choices = [...root.querySelectorAll('u-button, u-menu-item, u-radio')];
  const found = choices.find((each) => (each.text || each.textContent.trim()) === words);
  expect(!!found, `"${words}" is offered`).to.equal(true);
  await clickOverPage(found);
}

/** For a few frames after something covers a page in another process, clicks still go to that. */
export async function clickOverPage(element) {
  await eventually(async () => {
    await hover(element);
    expect(element.matches(':hover'), 'under the pointer').to.equal(true);
  });
  await click(element);
}

export async function answerDialog(view, words) {
  await choose(await dialogOf(view), words);
}

/** Opens a shell's menu, and then a menu inside that. */
export async function openMenu(shell, title) {
  const menu = shell.shadowRoot.querySelector('[for=menu]');
  await onceSettled(shell, () => expect(!!surfaceOf(menu)?.checkVisibility()).to.equal(false));
  await click(shell.shadowRoot.getElementById('menu'));
  await whenOpen(shell, () => menu);
  const inner = menu.querySelector(`[title-text="${title}"]`);
  await click(part(inner, 'row'));
  return whenOpen(shell, () => inner);
}
