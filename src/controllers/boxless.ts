/** Matches the children that take no room in a layout: they draw nothing, or float over it. */
export const boxless =
  'template,script,style,link,dialog,[popover],u-action,u-menu,u-popover,u-tooltip,' +
  'u-dialog,u-drawer,u-toast,u-scrollbar,u-pull-to-refresh,u-bottom-edge';
