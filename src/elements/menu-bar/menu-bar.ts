import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { AriaController } from '../../a11y/aria-controller.js';
import { arrowKeys, itemAt, RovingTabStop } from '../../a11y/roving-tab-stop.js';
import { SuruElement } from '../../core/suru-element.js';
import { hasModifier, inlineArrows } from '../../dom/keys.js';
import '../menu/define.js';
import { rowsOf, submenuOf } from '../menu/menu-family.js';
import { rowKeys } from '../menu/menu-input.js';
import { styles } from './menu-bar.styles.js';

/**
 * A row of menus. Alt with the letter that `&` marks in a menu's `title-text` opens that menu.
 *
 * @slot - Menus, and menu items.
 * @csspart bar - The row.
 */
export class MenuBar extends SuruElement {
  static override styles: CSSResultGroup = styles;

  readonly #tabStop = new RovingTabStop(rowKeys('horizontal'));

  constructor() {
    super();
    new AriaController(this, () => this.#bar);
  }

  /** Moves the focus to the bar. */
  override focus(options?: FocusOptions): void {
    this.#tabStop.focus(this.#rows, options);
  }

  protected override render(): TemplateResult {
    // Rows come and go without notice, so Tab stops at the bar, which passes the focus to a row.
    return html`
      <div
        part="bar"
        role="menubar"
        tabindex="0"
        @focusin=${this.#onFocusIn}
        @focusout=${this.#onFocusOut}
        @keydown=${this.#onKeyDown}
        @mousedown=${this.#onMouseDown}
        @pointermove=${this.#onPointerMove}
      >
        <slot></slot>
      </div>
    `;
  }

  get #bar(): HTMLElement | null {
    return this.shadowRoot?.querySelector('[part=bar]') ?? null;
  }

  get #rows(): HTMLElement[] {
    return rowsOf(this.#bar);
  }

  readonly #onFocusIn = (event: FocusEvent): void => {
    const bar = event.currentTarget as HTMLElement;
    if (event.target === bar) {
      this.focus();
      return;
    }
    // Otherwise Shift+Tab would land on the bar, which would pass the focus straight back.
    bar.tabIndex = -1;
    const row = itemAt(event, this.#rows);
    if (row) this.#tabStop.current = row;
  };

  readonly #onFocusOut = ({ currentTarget }: FocusEvent): void => {
    (currentTarget as HTMLElement).tabIndex = 0;
  };

  /** The focus stays in the document until a menu takes it, so that it can return there. */
  readonly #onMouseDown = (event: MouseEvent): void => {
    if (event.target === event.currentTarget || itemAt(event, this.#rows)) event.preventDefault();
  };

  readonly #onPointerMove = (event: PointerEvent): void => {
    if (event.pointerType !== 'mouse' || (event.movementX === 0 && event.movementY === 0)) return;
    const rows = this.#rows;
    const menu = submenuOf(itemAt(event, rows));
    if (menu && !menu.open && rows.some((row) => submenuOf(row)?.open)) {
      menu.openFromParent('first');
    }
  };

  readonly #onKeyDown = (event: KeyboardEvent): void => {
    if (event.defaultPrevented || hasModifier(event)) return;
    const rows = this.#rows;
    const opened = rows.find((row) => submenuOf(row)?.open);
    const current = itemAt(event, rows);
    const menu = submenuOf(current);
    if (opened && inlineArrows(this).includes(event.key)) {
      event.preventDefault();
      this.#switchMenu(opened, arrowKeys('horizontal')(event, rows, opened));
    } else if (menu && /^Arrow(Up|Down)$/.test(event.key)) {
      event.preventDefault();
      menu.openFromParent(event.key === 'ArrowUp' ? 'last' : 'first');
    } else if (current) {
      this.#tabStop.moveFocus(event, rows, current);
    }
  };

  #switchMenu(from: HTMLElement, to: HTMLElement | undefined): void {
    if (!submenuOf(from)?.closeFor('outside')) return;
    const menu = submenuOf(to);
    if (from.matches(':focus') || !menu || menu.disabled) to?.focus();
    menu?.openFromParent('first');
  }
}
