const keepers = new WeakSet<EventTarget>();
let beganInside = false;

function onPress(event: MouseEvent): void {
  const isInside = event.composedPath().some((node) => keepers.has(node));
  if (event.detail === 1) beganInside = isInside;
  if (event.detail < 2 || !beganInside || isInside) return;
  event.preventDefault();
  event.stopPropagation();
}

function watchPresses({ view }: PointerEvent): void {
  // The second press would move the focus, even with no click after it.
  for (const type of ['mousedown', 'click'] as const) view?.addEventListener(type, onPress, true);
}

/** If the first half of a double click makes an element go, the second is not for what takes its place. */
export function keepDoubleClicks(element: HTMLElement): void {
  keepers.add(element);
  element.addEventListener('pointerdown', watchPresses, true);
}
