import { flatDescendants, flatText, lineage } from '../../dom/flat-tree.js';
import type { CloseReason } from '../../overlay/stack.js';
import type { Menu } from './menu.js';

// Menus, bars and items find each other through the page, so that none need import another.

function isMenu(element: Element | undefined): element is Menu {
  return element?.localName === 'u-menu';
}

/** The menu or menu bar that an item or a submenu is listed in. */
export function parentMenuOf(element: Element): Element | undefined {
  const around = lineage(element)
    .slice(1)
    .find((node) => node.matches('u-menu, u-menu-bar, dialog'));
  // A menu's own surface is a dialog when it must be modal.
  const owner = around?.matches('dialog')
    ? (around.getRootNode() as Partial<ShadowRoot>).host
    : around;
  return owner?.matches('u-menu, u-menu-bar') ? owner : undefined;
}

/** The outermost menu of which this one is a submenu, or else itself. */
export function rootMenuOf(menu: Menu): Menu {
  const parent = menu.listedIn;
  return isMenu(parent) && 'listedIn' in parent ? rootMenuOf(parent) : menu;
}

export function closeMenusAround(menu: Element | undefined, reason: CloseReason): void {
  if (isMenu(menu) && 'listedIn' in menu) rootMenuOf(menu).closeFor(reason);
}

function isRow(element: Element): boolean {
  return !!element.role?.startsWith('menuitem');
}

/** The rows that show in a `menu` or `menubar`, without those of its submenus. */
export function rowsOf(list: Element | null): HTMLElement[] {
  if (!list) return [];
  return flatDescendants(list, (node) => !isRow(node) && node.role !== 'menu').filter(
    (node) => isRow(node) && node.checkVisibility(),
  );
}

/** The row, of these, that an event came from. */
export function rowAt(event: Event, rows: readonly HTMLElement[]): HTMLElement | undefined {
  const path = event.composedPath();
  return rows.find((row) => path.includes(row));
}

/** The menu that a row opens. */
export function submenuOf(row: Element | undefined): Menu | undefined {
  const { host } = (row?.getRootNode() ?? {}) as Partial<ShadowRoot>;
  return isMenu(host) && row?.ariaHasPopup ? host : undefined;
}

export function labelOf(row: Element): string {
  return flatText(row.querySelector('[part=label]') ?? row);
}

export function mnemonicOf(row: Element): string {
  return row.querySelector('u')?.textContent.toUpperCase() ?? '';
}
