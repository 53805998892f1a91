const keepers = new WeakSet<EventTarget>();
/** The innermost of them that had the first click. */
let keeper: WeakRef<EventTarget> | undefined;

function onPress(event: MouseEvent): void {
  const path = event.composedPath();
  if (event.detail === 1) {
    const innermost = path.find((node) => keepers.has(node));
    keeper = innermost && new WeakRef(innermost);
  } else if (event.detail === 2 && keeper && !path.includes(keeper.deref() as EventTarget)) {
    event.preventDefault();
    event.stopPropagation();
  }
}

function watchPresses({ view }: PointerEvent): void {
  // The second press would move the focus, even with no click after it.
  for (const type of ['mousedown', 'click', 'dblclick'] as const)
    view?.addEventListener(type, onPress, true);
}

/** If the first half of a double click makes an element go, the second is not for what takes its place. */
export function keepDoubleClicks(element: HTMLElement): void {
  keepers.add(element);
  element.addEventListener('pointerdown', watchPresses, true);
}
