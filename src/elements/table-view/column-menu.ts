import { html, nothing, type TemplateResult } from 'lit';
import { addWords } from '../../i18n/words.js';
import { renderGlyph } from '../../styles/glyphs.js';
import { menuCode } from '../listitem/on-demand.js';
import type { Menu } from '../menu/menu.js';
import type { Column, Columns } from './columns.js';
import type { TableParts } from './table-parts.js';

addWords({ columns: 'Columns', resetColumns: 'Reset columns' });

/** The button at the end of the titles, and its menu, which exists only while it is open. */
export class ColumnMenu {
  readonly #table: TableParts;
  readonly #columns: Columns;
  readonly #onChange: () => void;
  #isWanted = false;
  #hasOpened = false;

  constructor(table: TableParts, columns: Columns, onChange: () => void) {
    this.#table = table;
    this.#columns = columns;
    this.#onChange = onChange;
  }

  render(): TemplateResult | typeof nothing {
    const { host, words } = this.#table;
    if (!host.columnMenu || this.#columns.all.length === 0) return nothing;
    const hasMenu = this.#isWanted && !!menuCode.for(host, () => this.#setWanted(false));
    return html`
      <div class="menu-corner">
        <button
          part="column-menu"
          type="button"
          aria-label=${words.get('columns')}
          aria-haspopup="menu"
          aria-expanded=${hasMenu}
          ?disabled=${host.disabled}
          @click=${(): void => this.#setWanted(true)}
        >
          ${renderGlyph('dots')}
        </button>
        ${hasMenu ? this.#renderMenu() : nothing}
      </div>
    `;
  }

  /** Call this after each render. */
  open(): void {
    const root = this.#table.host.shadowRoot;
    const menu = this.#isWanted && !this.#hasOpened && root?.querySelector<Menu>('u-menu');
    if (!menu) return;
    this.#hasOpened = true;
    menu.show(root?.querySelector('[part=column-menu]') as HTMLElement);
  }

  #setWanted(isWanted: boolean): void {
    this.#isWanted = isWanted;
    this.#hasOpened &&= isWanted;
    this.#table.host.requestUpdate();
  }

  #renderMenu(): TemplateResult {
    const { words } = this.#table;
    return html`
      <u-menu
        aria-label=${words.get('columns')}
        placement="bottom-end"
        @u-closed=${(): void => this.#setWanted(false)}
      >
        ${this.#columns.all.map((column) => this.#renderItem(column))}
        <u-menu-separator></u-menu-separator>
        <u-menu-item @u-triggered=${(): void => this.#change(() => (this.#columns.state = []))}
          >${words.get('resetColumns')}</u-menu-item
        >
      </u-menu>
    `;
  }

  /** The last column cannot be hidden. */
  #renderItem(column: Column): TemplateResult {
    const columns = this.#columns;
    const isShown = !columns.isHidden(column);
    return html`
      <u-menu-item
        checkable
        .checked=${isShown}
        ?disabled=${isShown && columns.shown.length === 1}
        @u-triggered=${(): void => this.#change(() => columns.change(column, { hidden: isShown }))}
        >${column.title || column.id}</u-menu-item
      >
    `;
  }

  #change(change: () => unknown): void {
    change();
    this.#table.host.requestUpdate();
    this.#onChange();
  }
}

declare module '../../i18n/words.js' {
  interface Words {
    columns: string;
    resetColumns: string;
  }
}
