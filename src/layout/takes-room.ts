const undrawn = 'template, script, style, link, datalist, u-action';
const floating =
  'dialog, [popover], u-dialog, u-drawer:not([inline]), u-menu, u-popover, u-toast, u-tooltip';
const attached = 'u-scrollbar, u-pull-to-refresh, u-bottom-edge';

/** False for what is never drawn, and for what floats over the page wherever it is in the markup. */
export function takesRoom(element: Element): boolean {
  return !element.matches(`${undrawn}, ${floating}`);
}

/** Whether a child is one of a list's rows or a stack's pages, and not something attached to it. */
export function isContent(child: Element): child is HTMLElement {
  return !child.slot && takesRoom(child) && !child.matches(attached);
}

export function contentChildrenOf(parent: Element): HTMLElement[] {
  return [...parent.children].filter(isContent);
}
