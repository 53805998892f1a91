import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { ifDefined } from 'lit/directives/if-defined.js';
import { repeat } from 'lit/directives/repeat.js';
import { AriaController } from '../../a11y/aria-controller.js';
import { ActionLink, actionListType, type ActionList } from '../../actions/action-link.js';
import type { CommandElement } from '../../actions/command-element.js';
import { withoutMnemonic } from '../../actions/mnemonic.js';
import { ariaShortcuts } from '../../actions/shortcut.js';
import { flag, integerFrom, keyword } from '../../core/property-types.js';
import { property } from '../../core/property.js';
import { SuruElement } from '../../core/suru-element.js';
import { layoutQueue } from '../../dom/layout-queue.js';
import { WordsController } from '../../i18n/words-controller.js';
import { ChildrenController } from '../../layout/children-controller.js';
import '../action/define.js';
import '../icon/define.js';
import '../menu/define.js';
import '../tooltip/define.js';
import { styles } from './action-bar.styles.js';
import { ButtonRow } from './button-row.js';

/**
 * A row of buttons for actions. Those that do not fit move into a menu, the last ones first.
 *
 * @slot - The `<u-action>`s.
 * @csspart row - The box around the buttons.
 * @csspart button - Each button.
 * @csspart overflow - The button that opens the menu.
 */
export class ActionBar extends SuruElement {
  static override styles: CSSResultGroup = styles;

  /** Actions from elsewhere, shown before the children: an array, or ids with spaces between. */
  @property(actionListType) actions: ActionList = [];

  /** The most buttons to show, counting the one for the menu. With 0, as many show as fit. */
  @property(integerFrom(0)) numberOfSlots = 0;

  /** Shows the text of an action that has an icon, too. */
  @property(flag) showText = false;

  /** The end that the buttons keep to when there is room to spare. */
  @property(keyword(['leading', 'trailing'], { left: 'leading', right: 'trailing' }))
  alignment: 'leading' | 'trailing' = 'leading';

  readonly #words = new WordsController(this);
  readonly #link = new ActionLink(this, () => [
    'actions',
    ...this.actions,
    ...this.querySelectorAll<HTMLElement>(':scope > u-action'),
  ]);
  readonly #row = new ButtonRow(this, () => this.numberOfSlots || Infinity);

  constructor() {
    super();
    new ChildrenController(this);
    new AriaController(this, () => this.renderRoot.querySelector('[part=row]'));
  }

  protected override render(): TemplateResult {
    const actions = this.isHydrated ? this.#link.actions.filter(({ hidden }) => !hidden) : [];
    const shown = [...new Set(actions)];
    const overflowing = shown.slice(this.#row.fitting);
    // Buttons that do not fit stay, unseen, so that they can be measured.
    return html`
      <slot></slot>
      <div part="row" role="toolbar" @keydown=${this.#row.onKeyDown} @focusin=${this.#row.onFocus}>
        ${repeat(
          shown,
          (action) => action,
          (action, index) => this.#renderButton(action, index, overflowing.includes(action)),
        )}
        <button
          part="button overflow"
          id="overflow"
          class=${overflowing.length > 0 ? '' : 'spare'}
          aria-label=${this.#words.get('moreActions')}
        >
          <u-icon name="view-more"></u-icon>
        </button>
      </div>
      ${shown.map((action, index) => this.#renderTooltip(action, index))}
      ${overflowing.length > 0 ? this.#renderMenu(overflowing) : nothing}
    `;
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    await super.getUpdateComplete();
    layoutQueue.flush();
    return super.getUpdateComplete();
  }

  #showsText({ iconName }: CommandElement): boolean {
    return this.showText || !iconName;
  }

  #renderButton(action: CommandElement, index: number, isSpare: boolean): TemplateResult {
    const text = withoutMnemonic(action.text);
    return html`
      <button
        part="button"
        id="button-${index}"
        class=${isSpare ? 'spare' : ''}
        aria-label=${this.#showsText(action) ? nothing : text}
        aria-disabled=${ifDefined(action.disabled || undefined)}
        aria-pressed=${ifDefined(action.checkable || action.group ? action.checked : undefined)}
        aria-keyshortcuts=${ariaShortcuts(action.shortcut) || nothing}
        @click=${(): void => action.trigger()}
      >
        ${action.iconName ? html`<u-icon name=${action.iconName}></u-icon>` : nothing}
        ${this.#showsText(action) ? html`<span>${text}</span>` : nothing}
      </button>
    `;
  }

  #renderTooltip(action: CommandElement, index: number): TemplateResult | typeof nothing {
    if (this.#showsText(action)) return nothing;
    const text = withoutMnemonic(action.text);
    return html`<u-tooltip for="button-${index}" placement="bottom" text=${text}></u-tooltip>`;
  }

  #renderMenu(actions: CommandElement[]): TemplateResult {
    return html`
      <u-menu for="overflow" placement="bottom-end">
        ${actions.map((action) => html`<u-menu-item .action=${action}></u-menu-item>`)}
      </u-menu>
    `;
  }
}
