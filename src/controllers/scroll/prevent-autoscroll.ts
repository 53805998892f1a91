/**
 * WebKit scrolls towards a pressed mouse that has left a scroller, as if to select text, which
 * undoes a drag. It leaves hidden overflow alone, so the scroller's styles hide that for as long as
 * this gives it `data-mouse-down`.
 */
export function preventAutoscroll(press: PointerEvent): void {
  if (press.pointerType !== 'mouse' || press.button !== 0) return;
  const scroller = press.currentTarget as Element;
  const listening = new AbortController();
  const end = (): void => {
    listening.abort();
    scroller.removeAttribute('data-mouse-down');
  };
  scroller.setAttribute('data-mouse-down', '');
  for (const type of ['pointerup', 'dragend', 'contextmenu']) {
    scroller.ownerDocument.addEventListener(type, end, { capture: true, signal: listening.signal });
  }
}
