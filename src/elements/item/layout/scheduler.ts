// Decides when items are laid out: before the next paint, or sooner if their geometry is read.
import { finishRendering } from '../../../dom/finish-rendering.js';
import { lineage, observeInherited } from '../../../dom/flat-tree.js';
import { beforePaint } from '../../../dom/layout-queue.js';
import type { RectKey } from '../geometry.js';
import { layoutNodes, type LayoutNode } from './layout-node.js';
import { Prediction, hasFixedSize } from './prediction.js';
import { SiblingGroup } from './sibling-group.js';
import { SizeDependencies } from './size-dependencies.js';

/** Listeners and scrollbars can undo a layout for ever. After this many rounds the page paints. */
const maximumRounds = 10;

const groups = new Map<Node, SiblingGroup>();
const parents = new WeakMap<LayoutNode, ParentNode>();
const unrendered = new Set<LayoutNode>();
const stale = new Set<SiblingGroup>();
const awaitingEvents = new Set<LayoutNode>();
const sizes = new SizeDependencies<SiblingGroup>(onResize);
const requestUpdate = beforePaint(updateLayoutAndFireEvents);
let mutations: MutationObserver | undefined;
let directions: MutationObserver | undefined;
/** Exists while the only changes since the last layout are to the geometry of one group. */
let prediction: Prediction | undefined;
let isLayingOut = false;
let isFiringEvents = false;

function invalidate(parent: Node | null | undefined): void {
  const group = parent && groups.get(parent);
  if (!group) return;
  prediction = undefined;
  stale.add(group);
  requestUpdate();
}

function invalidateAll(): void {
  for (const parent of groups.keys()) invalidate(parent);
}

function onMutations(records: MutationRecord[]): void {
  for (const { target } of records) {
    invalidate(target);
    invalidate(target.parentNode);
  }
}

function takeMutations(): void {
  onMutations(mutations?.takeRecords() ?? []);
  if (directions?.takeRecords().length) invalidateAll();
}

function checkSizes(elements: readonly Element[]): void {
  for (const element of elements) {
    for (const group of sizes.ownersOf(element)) {
      if (!stale.has(group) && group.hasResized(element)) invalidate(group.parent);
    }
  }
}

function onResize(elements: Element[]): void {
  checkSizes(elements);
  if (stale.size === 0) return;
  sizes.pauseForFrame();
  updateLayoutAndFireEvents();
}

function observe(node: Node): void {
  (mutations ??= new MutationObserver(onMutations)).observe(node, {
    childList: true,
    attributeFilter: ['id', 'class', 'style', 'hidden', 'slot'],
  });
}

function measure(group: SiblingGroup): void {
  const { parent, measured: before, items } = group;
  const owner = layoutNodes.get(parent);
  if (owner ?? items[0]) group.measure();
  else {
    group.measured = new Map();
    groups.delete(parent);
  }
  for (const element of before.keys()) {
    if (!group.measured.has(element)) sizes.delete(element, group);
  }
  for (const element of group.measured.keys()) {
    if (before.has(element)) continue;
    sizes.add(element, group);
    observe(element);
  }
  for (const item of owner ? [owner, ...items] : items) awaitingEvents.add(item);
}

/** Runs the groups in step, so that they share each reflow. Gives the items that were resized. */
function layOutTogether(peers: readonly SiblingGroup[]): LayoutNode[] {
  const resized: LayoutNode[][] = [];
  const running = new Set(peers.map((group) => group.layOut()));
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
  const byDepth: Set<SiblingGroup>[] = [];
  const enqueue = (group: SiblingGroup): void => {
    const { parent } = group;
    const depth = lineage((parent as Partial<ShadowRoot>).host ?? (parent as Element)).length;
    (byDepth[depth] ??= new Set()).add(group);
  };
  for (const group of stale) enqueue(group);
  const done = new Set<SiblingGroup>();
  // Outermost first. The loop also reaches the depths that are added on the way.
  for (let depth = 0; depth < byDepth.length; depth++) {
    const peers = [...(byDepth[depth] ?? [])];
    for (const group of peers) {
      stale.delete(group);
      done.add(group);
    }
    for (const { element } of layOutTogether(peers)) {
      const group = element.firstElementChild && groups.get(element);
      if (group) enqueue(group);
    }
  }
  for (const group of done) measure(group);
  // Items may lie in a plain element that has just been resized with an item around it.
  for (const [parent, group] of groups) {
    if (!layoutNodes.has(parent) && group.hasResizedBox) stale.add(group);
  }
}

/** Brings every item's geometry up to date. With `around`, first checks its ancestors for a resize. */
export function updateLayout(around?: Element): void {
  if (isLayingOut) return;
  isLayingOut = true;
  try {
    for (const item of unrendered) {
      unrendered.delete(item);
      finishRendering(item.element as Element);
    }
    takeMutations();
    if (around && !isFiringEvents) checkSizes(lineage(around));
    prediction = undefined;
    for (let round = 0; stale.size > 0 && round < maximumRounds; round++) layOutStale();
  } finally {
    isLayingOut = false;
  }
}

/** Lays out what is stale, and has the items fire their events. */
export function updateLayoutAndFireEvents(): void {
  if (isFiringEvents) return;
  isFiringEvents = true;
  try {
    for (let round = 0; round < maximumRounds; round++) {
      updateLayout();
      const items = [...awaitingEvents];
      if (items.length === 0) break;
      awaitingEvents.clear();
      for (const item of items) if (parents.has(item)) item.fireEvents();
    }
  } finally {
    isFiringEvents = false;
  }
}

/** Says that something which decides an item's geometry has changed. */
export function requestLayout(item: LayoutNode): void {
  invalidate(parents.get(item));
}

/** Says that an item's own position or size has been set. */
export function requestMove(item: LayoutNode): void {
  const parent = parents.get(item);
  const group = parent && groups.get(parent);
  const isFirstChange = group && stale.size === 0 && hasFixedSize(layoutNodes.get(parent));
  const kept = isFirstChange ? new Prediction(group) : prediction;
  requestLayout(item);
  if (kept?.group !== group) return;
  prediction = kept;
  prediction?.noteWrite(item);
}

/** What the next layout will give an item, if that can be told without it. */
export function predict(item: LayoutNode, key: RectKey): number | undefined {
  if (!prediction || isLayingOut) return undefined;
  const { group } = prediction;
  const around = lineage(item.element);
  if (group.parent !== parents.get(item)) return undefined;
  if (around.some((element) => group.hasResized(element))) return undefined;
  // Either may find another change, which discards the prediction.
  takeMutations();
  checkSizes(around);
  return (prediction as Prediction | undefined)?.read(item, key);
}

/** Asks for an item's events, after a change that leaves its geometry alone. */
export function requestEvents(item: LayoutNode): void {
  if (!parents.has(item)) return;
  awaitingEvents.add(item);
  requestUpdate();
}

export function addToLayout(item: LayoutNode): void {
  const { element } = item;
  const parent = element.parentNode;
  // A connected callback may run after the element has been taken out again.
  if (!parent || !element.isConnected) return;
  removeFromLayout(item);
  layoutNodes.set(element, item);
  parents.set(item, parent);
  unrendered.add(item);
  for (const node of [parent, element]) {
    if (!groups.has(node)) groups.set(node, new SiblingGroup(node));
    observe(node);
    invalidate(node);
  }
  if (layoutNodes.has(parent)) return;
  element.ownerDocument.defaultView?.addEventListener('resize', invalidateAll);
  observeInherited((directions ??= new MutationObserver(invalidateAll)), element, 'dir');
  // The parent may not have rendered its slot yet, but has by the paint.
  requestAnimationFrame(() => {
    requestLayout(item);
  });
}

export function removeFromLayout(item: LayoutNode): void {
  if (!parents.has(item)) return;
  requestLayout(item);
  invalidate(item.element);
  layoutNodes.delete(item.element);
  parents.delete(item);
  unrendered.delete(item);
}
