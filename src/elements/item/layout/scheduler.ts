// Decides when items are laid out: before the next paint, or sooner if their geometry is read.
import { finishRendering } from '../../../dom/finish-rendering.js';
import { lineage, observeInherited } from '../../../dom/flat-tree.js';
import { beforePaint } from '../../../dom/layout-queue.js';
import type { RectKey } from '../geometry.js';
import { Family } from './sibling-group.js';
import { Forecast, hasFixedSize } from './prediction.js';
import { placements, type Placement } from './layout-node.js';
import { SizeObserver } from './size-dependencies.js';

/** Listeners and scrollbars can undo a layout for ever. After this many rounds the page paints. */
const maximumRounds = 10;

const families = new Map<Node, Family>();
const parents = new WeakMap<Placement, ParentNode>();
const newcomers = new Set<Placement>();
const stale = new Set<Family>();
const unannounced = new Set<Placement>();
const sizes = new SizeObserver<Family>(onResize);
const requestUpdate = beforePaint(updateScene);
let mutations: MutationObserver | undefined;
let directions: MutationObserver | undefined;
/** Kept while the only news since the last layout is the geometry of some siblings. */
let forecast: Forecast | undefined;
let isLayingOut = false;
let isAnnouncing = false;

function invalidate(parent: Node | null | undefined): void {
  const family = parent && families.get(parent);
  if (!family) return;
  forecast = undefined;
  stale.add(family);
  requestUpdate();
}

function invalidateAll(): void {
  for (const parent of families.keys()) invalidate(parent);
}

function onMutations(records: MutationRecord[]): void {
  for (const { target } of records) {
    invalidate(target);
    invalidate(target.parentNode);
  }
}

function takeNews(): void {
  onMutations(mutations?.takeRecords() ?? []);
  if (directions?.takeRecords().length) invalidateAll();
}

function checkSizes(elements: readonly Element[]): void {
  for (const element of elements) {
    for (const family of sizes.ownersOf(element)) {
      if (!stale.has(family) && family.hasResized(element)) invalidate(family.parent);
    }
  }
}

function onResize(elements: Element[]): void {
  checkSizes(elements);
  if (stale.size === 0) return;
  sizes.pauseForFrame();
  updateScene();
}

function observe(node: Node): void {
  (mutations ??= new MutationObserver(onMutations)).observe(node, {
    childList: true,
    attributeFilter: ['id', 'class', 'style', 'hidden', 'slot'],
  });
}

function measure(family: Family): void {
  const { parent, measured: before, items } = family;
  const owner = placements.get(parent);
  if (owner ?? items[0]) family.measure();
  else {
    family.measured = new Map();
    families.delete(parent);
  }
  for (const element of before.keys()) {
    if (!family.measured.has(element)) sizes.delete(element, family);
  }
  for (const element of family.measured.keys()) {
    if (before.has(element)) continue;
    sizes.add(element, family);
    observe(element);
  }
  for (const item of owner ? [owner, ...items] : items) unannounced.add(item);
}

/** Takes a step of each in turn, so that they share layouts. Gives the items that were resized. */
function layOutTogether(peers: readonly Family[]): Placement[] {
  const resized: Placement[][] = [];
  const running = new Set(peers.map((family) => family.layOut()));
  while (running.size > 0) {
    for (const layout of running) {
      const step = layout.next();
      if (!step.done) continue;
      running.delete(layout);
      resized.push(step.value);
    }
  }
  return resized.flat();
}

function layOutStale(): void {
  const byDepth: Set<Family>[] = [];
  const enlist = (family: Family): void => {
    const { parent } = family;
    const depth = lineage((parent as Partial<ShadowRoot>).host ?? (parent as Element)).length;
    (byDepth[depth] ??= new Set()).add(family);
  };
  for (const family of stale) enlist(family);
  const done = new Set<Family>();
  // Outermost first. The loop also reaches the depths that are added on the way.
  for (let depth = 0; depth < byDepth.length; depth++) {
    const peers = [...(byDepth[depth] ?? [])];
    for (const family of peers) {
      stale.delete(family);
      done.add(family);
    }
    for (const { element } of layOutTogether(peers)) {
      const family = element.firstElementChild && families.get(element);
      if (family) enlist(family);
    }
  }
  for (const family of done) measure(family);
  // Items may lie in a plain element that has just been resized with an item around it.
  for (const [parent, family] of families) {
    if (!placements.has(parent) && family.hasResizedBox) stale.add(family);
  }
}

/** Brings the geometry of every item up to date, or also looks for a resize around one element. */
export function settle(around?: Element): void {
  if (isLayingOut) return;
  isLayingOut = true;
  try {
    for (const item of newcomers) {
      newcomers.delete(item);
      finishRendering(item.element as Element);
    }
    takeNews();
    if (around && !isAnnouncing) checkSizes(lineage(around));
    forecast = undefined;
    for (let round = 0; stale.size > 0 && round < maximumRounds; round++) layOutStale();
  } finally {
    isLayingOut = false;
  }
}

/** Lays out what is stale, and has the items fire their events. */
export function updateScene(): void {
  if (isAnnouncing) return;
  isAnnouncing = true;
  try {
    for (let round = 0; round < maximumRounds; round++) {
      settle();
      const items = [...unannounced];
      if (items.length === 0) break;
      unannounced.clear();
      for (const item of items) if (parents.has(item)) item.announce();
    }
  } finally {
    isAnnouncing = false;
  }
}

/** Says that something which decides an item's geometry has changed. */
export function requestLayout(item: Placement): void {
  invalidate(parents.get(item));
}

/** Says that an item's own position or size has been set. */
export function requestMove(item: Placement): void {
  const parent = parents.get(item);
  const family = parent && families.get(parent);
  const isFirstNews = family && stale.size === 0 && hasFixedSize(placements.get(parent));
  const kept = isFirstNews ? new Forecast(family) : forecast;
  requestLayout(item);
  if (kept?.family !== family) return;
  forecast = kept;
  forecast?.noteWrite(item);
}

/** What the next layout will give an item, if that can be told without it. */
export function foresee(item: Placement, key: RectKey): number | undefined {
  if (!forecast || isLayingOut) return undefined;
  const { family } = forecast;
  const around = lineage(item.element);
  if (family.parent !== parents.get(item)) return undefined;
  if (around.some((element) => family.hasResized(element))) return undefined;
  // Either may find other news, which ends the forecast.
  takeNews();
  checkSizes(around);
  return (forecast as Forecast | undefined)?.read(item, key);
}

/** Asks for an item's events, after a change that leaves its geometry alone. */
export function requestAnnouncement(item: Placement): void {
  if (!parents.has(item)) return;
  unannounced.add(item);
  requestUpdate();
}

export function enterScene(item: Placement): void {
  const { element } = item;
  const parent = element.parentNode;
  // A reaction may run after the element has been taken out again.
  if (!parent || !element.isConnected) return;
  leaveScene(item);
  placements.set(element, item);
  parents.set(item, parent);
  newcomers.add(item);
  for (const node of [parent, element]) {
    if (!families.has(node)) families.set(node, new Family(node));
    observe(node);
    invalidate(node);
  }
  if (placements.has(parent)) return;
  element.ownerDocument.defaultView?.addEventListener('resize', invalidateAll);
  observeInherited((directions ??= new MutationObserver(invalidateAll)), element, 'dir');
  // The parent may not have rendered its slot yet, but has by the paint.
  requestAnimationFrame(() => {
    requestLayout(item);
  });
}

export function leaveScene(item: Placement): void {
  if (!parents.has(item)) return;
  requestLayout(item);
  invalidate(item.element);
  placements.delete(item.element);
  parents.delete(item);
  newcomers.delete(item);
}
