const madeFocusable = new WeakSet<Element>();

/**
 * Lets the keyboard reach a scroller while it has something to scroll, unless the page has given
 * it a `tabindex` or the role `none`. Not every browser does that by itself.
 */
export function keepTabStop(scroller: HTMLElement, scrolls: boolean): void {
  const tabIndex = scroller.getAttribute('tabindex');
  if (scrolls && tabIndex === null && scroller.role !== 'none') {
    madeFocusable.add(scroller);
    scroller.tabIndex = 0;
  } else if (
    !scrolls &&
    tabIndex === '0' &&
    !scroller.matches(':focus') &&
    madeFocusable.delete(scroller)
  ) {
    scroller.removeAttribute('tabindex');
  }
}
