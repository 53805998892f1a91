const keepers = new WeakSet<EventTarget>();
let beganInside = false;

function onPress(event: MouseEvent): void {
  const isInside = event.composedPath().some((node) => keepers.has(node));
  if (event.detail === 1) beganInside = isInside;
  if (event.detail < 2 || !beganInside || isInside) return;
  event.preventDefault();
  event.stopPropagation();
}

/** If the first half of a double click closes an overlay, the second is not for what that covered. */
export function keepDoubleClicks(overlay: HTMLElement): void {
  keepers.add(overlay);
  const watch = (): void => {
    // The second press would move the focus, even with no click after it.
    for (const type of ['mousedown', 'click'] as const)
      overlay.ownerDocument.defaultView?.addEventListener(type, onPress, true);
  };
  overlay.addEventListener('pointerdown', watch, true);
}
