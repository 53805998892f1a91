import { parseMnemonic } from '../../actions/mnemonic.js';
import { flatDescendants, lineage } from '../../dom/flat-tree.js';
import type { CloseReason } from '../../overlay/stack.js';

// Menus, bars and items find each other through the page, so that none need import another.

/** Which row takes the focus as a menu opens. */
export type FirstFocus = 'first' | 'last' | 'none';

/** What the rest of the family needs of a `<u-menu>`. */
export interface MenuHost extends Element {
  readonly open: boolean;
  readonly disabled: boolean;
  readonly listedIn: Element | undefined;
  openFromParent(firstFocus: FirstFocus): void;
  closeFor(reason: CloseReason): boolean;
}

/** One that is not upgraded yet has none of those members. */
function isMenu(element: Element | undefined): element is MenuHost {
  return element?.localName === 'u-menu' && 'listedIn' in element;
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
export function rootMenuOf<Host extends MenuHost>(menu: Host): Host {
  const parent = menu.listedIn;
  return isMenu(parent) ? rootMenuOf(parent as Host) : menu;
}

export function closeMenusAround(menu: Element | undefined, reason: CloseReason): void {
  if (isMenu(menu)) rootMenuOf(menu).closeFor(reason);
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

/** The menu that a row opens. */
export function submenuOf(row: Element | undefined): MenuHost | undefined {
  const { host } = (row?.getRootNode() ?? {}) as Partial<ShadowRoot>;
  return isMenu(host) && row?.ariaHasPopup ? host : undefined;
}

export function closeSubmenus(rows: readonly HTMLElement[], except?: HTMLElement): void {
  for (const row of rows) if (row !== except) submenuOf(row)?.closeFor('outside');
}

/** The shortcut of a row in a menu bar: Alt with the letter that `&` marks in its label. */
export function barShortcut(row: HTMLElement, label: string): string {
  const [, letter] = parseMnemonic(label);
  const isInBar = letter && !row.hidden && parentMenuOf(row)?.localName === 'u-menu-bar';
  return isInBar ? `Alt+${letter}` : '';
}
