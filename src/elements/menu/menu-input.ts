import { arrowKeys, itemAt, type KeyMap, type Orientation } from '../../a11y/roving-tab-stop.js';
import { TypeAhead } from '../../a11y/type-ahead.js';
import { matchesShortcut } from '../../actions/shortcut.js';
import { flatText, isElement } from '../../dom/flat-tree.js';
import { inlineArrows, isApple } from '../../dom/keys.js';
import {
  closeMenusAround,
  closeSubmenus,
  rootMenuOf,
  rowsOf,
  submenuOf,
  type MenuHost,
} from './menu-family.js';

/** In milliseconds. A mouse may cross other rows this quickly on its way to a submenu. */
const hoverPause = 200;

function labelOf(row: Element): string {
  return flatText(row.querySelector('[part=label]') ?? row);
}

function mnemonicOf(row: Element): string {
  return row.querySelector('u')?.textContent.toUpperCase() ?? '';
}

/** The keys that move among the rows of a menu or a menu bar: arrows, and the letters of a label. */
export function rowKeys(orientation: Orientation, typeAhead = new TypeAhead()): KeyMap {
  const arrows = arrowKeys(orientation);
  return (event, rows, current) => {
    if (!typeAhead.takes(event)) {
      if (event.key !== 'Shift') typeAhead.reset();
      return arrows(event, rows, current);
    }
    const from = current ? rows.indexOf(current) : -1;
    // Letters that match no label are still used up, so they lead to the current row.
    return rows[typeAhead.search(event, rows.map(labelOf), from)] ?? current;
  };
}

/** What the keyboard and the mouse do inside an open menu. */
export class MenuInput {
  readonly #menu: MenuHost;
  readonly #typeAhead = new TypeAhead();
  readonly #rowForKey = rowKeys('vertical', this.#typeAhead);
  #hovered?: HTMLElement;
  #timeout?: ReturnType<typeof setTimeout>;

  constructor(menu: MenuHost) {
    this.#menu = menu;
  }

  /** The listener for keys. It captures, so that a space within a search does not choose a row. */
  readonly keys = {
    capture: true,
    handleEvent: (event: KeyboardEvent): void => {
      if (!isOwn(event) || event.defaultPrevented) return;
      if (event.key === 'Tab') {
        // Closing returns the focus to the opener, and the browser then tabs on from there.
        closeMenusAround(this.#menu, 'outside');
      } else if (this.#onKey(event)) {
        event.preventDefault();
      }
    },
  };

  readonly onPointerMove = (event: PointerEvent): void => {
    // Scrolling under a resting mouse is reported as a move too.
    const hasMoved = event.movementX !== 0 || event.movementY !== 0 || !this.#hovered;
    if (event.pointerType !== 'mouse' || !hasMoved) return;
    const rows = rowsOf(event.currentTarget as Element);
    const row = itemAt(event, rows);
    if (!isOwn(event)) this.reset();
    if (!row || (row === this.#hovered && row.matches(':focus'))) return;
    this.reset();
    this.#hovered = row;
    row.focus({ preventScroll: true });
    this.#timeout = setTimeout(() => {
      closeSubmenus(rows, row);
      submenuOf(row)?.openFromParent('none');
    }, hoverPause);
  };

  readonly reset = (): void => {
    clearTimeout(this.#timeout);
    this.#hovered = undefined;
    this.#typeAhead.reset();
  };

  /** Says whether the key was used. */
  #onKey(event: KeyboardEvent): boolean {
    const list = event.currentTarget as Element;
    const rows = rowsOf(list);
    const current = itemAt(event, rows);
    const [back, forward] = inlineArrows(list);
    clearTimeout(this.#timeout);

    const submenu = submenuOf(current);
    if (event.key === forward && submenu && !submenu.disabled) {
      submenu.openFromParent('first');
      return true;
    }
    if (event.key === back && rootMenuOf(this.#menu) !== this.#menu) {
      this.#menu.closeFor('escape');
      return true;
    }
    const marked = rows.filter((row) =>
      matchesShortcut(event, { key: mnemonicOf(row), held: ['alt'] }, isApple()),
    );
    // Rows that share a letter are stepped through instead.
    const next =
      marked[current ? marked.indexOf(current) + 1 : 0] ??
      marked[0] ??
      this.#rowForKey(event, rows, current);
    if (!next) return false;
    closeSubmenus(rows, next);
    next.focus();
    if (marked.length === 1) next.click();
    return true;
  }
}

/** Whether an event is from the menu that is listening, rather than from a submenu. */
function isOwn(event: Event): boolean {
  const list = event.composedPath().find((node) => isElement(node) && node.role === 'menu');
  return list === event.currentTarget;
}
