const undrawn = 'template, script, style, link, datalist, u-action';
const floating =
  'dialog, [popover], u-dialog, u-drawer:not([inline]), u-menu, u-popover, u-toast, u-tooltip';

/** False for what is never drawn, and for what floats over the page wherever it is written. */
export function takesRoom(element: Element): boolean {
  return !element.matches(`${undrawn}, ${floating}`);
}
