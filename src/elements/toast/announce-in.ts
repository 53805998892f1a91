/** In milliseconds. A screen reader notices changes only to a region that it already knows. */
const noticeTime = 100;

/** Has words read out from inside a modal dialog, since all that lies outside one is silent. */
export function announceIn(modal: Element, words: string, signal: AbortSignal): void {
  const region = modal.ownerDocument.createElement('div');
  region.role = 'status';
  region.style.cssText = 'position:absolute;width:1px;height:1px;overflow:clip;opacity:0';
  modal.prepend(region);
  setTimeout(() => (region.textContent = words), noticeTime);
  signal.addEventListener('abort', () => region.remove());
}
