import { isFree, type Edges, type Pins } from './adjust-rect.js';

/** By compass point. The corners come last, to lie on top. */
const handles = new Map<string, Edges>([
  ['n', { x: 0, y: -1 }],
  ['e', { x: 1, y: 0 }],
  ['s', { x: 0, y: 1 }],
  ['w', { x: -1, y: 0 }],
  ['nw', { x: -1, y: -1 }],
  ['ne', { x: 1, y: -1 }],
  ['sw', { x: -1, y: 1 }],
  ['se', { x: 1, y: 1 }],
]);

/** The handles that anchors leave something to do. */
export function freeHandles(pins: Pins): string[] {
  return [...handles]
    .filter(([, { x, y }]) => isFree(pins.x, x) && isFree(pins.y, y))
    .map(([name]) => name);
}

export function edgesOf(handle: Element): Edges | undefined {
  return handles.get(handle.getAttribute('data-edge') ?? '');
}
