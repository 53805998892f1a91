import { html, LitElement, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { followAction } from '../../actions/action-link.js';
import { CommandElement } from '../../actions/command-element.js';
import { ShortcutController } from '../../actions/shortcut-controller.js';
import { ariaShortcuts, formatShortcut, parseShortcuts } from '../../actions/shortcut.js';
import { elementOrId } from '../../core/property-types.js';
import { property } from '../../core/property.js';
import { afterListeners } from '../../dom/default-action.js';
import { isApple } from '../../dom/keys.js';
import { WordsController } from '../../i18n/words-controller.js';
import { barShortcut, closeMenusAround, parentMenuOf } from '../menu/menu-family.js';
import { styles } from './menu-item.styles.js';
import { renderRow } from './menu-row.js';
import { rowStyles } from './menu-row.styles.js';

/**
 * A choice in a menu or a menu bar.
 *
 * @slot - The label, after any given by `text`.
 * @csspart row - The box that takes the focus.
 * @csspart icon - The icon named by `icon-name`.
 * @csspart label - The box around the label.
 * @csspart shortcut - The keys.
 * @csspart mark - The tick of a checkable item.
 */
export class MenuItem extends CommandElement {
  static override styles: CSSResultGroup = [rowStyles, styles];

  static override shadowRootOptions: ShadowRootInit = {
    ...LitElement.shadowRootOptions,
    delegatesFocus: true,
  };

  /** A `<u-action>`, or its id, to show and to trigger. It then fires `u-triggered` in the item's place. */
  @property(elementOrId) action: HTMLElement | string | null = null;

  readonly #link = followAction(this);
  readonly #words = new WordsController(this);

  constructor() {
    super();
    new ShortcutController(
      this,
      () => barShortcut(this, this.text || (this.#link.action?.text ?? '')),
      () => this.click(),
    );
    this.addEventListener('click', (event) => this.#onClick(event), { capture: true });
  }

  /** Does what choosing it does, unless it is disabled. The value is passed on in `u-triggered`. */
  override trigger(value?: unknown): void {
    if (this.isDisabled) return;
    if (this.#link.action) this.#link.action.trigger(value);
    else super.trigger(value);
  }

  protected override get isDisabled(): boolean {
    return this.disabled || !!this.#link.action?.disabled;
  }

  protected override get groupScope(): ParentNode {
    return this.closest('u-menu') ?? super.groupScope;
  }

  protected override render(): TemplateResult {
    const action = this.isHydrated ? this.#link.action : undefined;
    const { group, checkable } = action ?? this;
    const shortcuts = this.isHydrated ? this.shortcut || (action?.shortcut ?? '') : '';
    const hasLabel = action && this.textContent.trim();
    return renderRow({
      role: group ? 'menuitemradio' : checkable ? 'menuitemcheckbox' : 'menuitem',
      text: this.text || (hasLabel ? '' : (action?.text ?? '')),
      iconName: this.iconName || (action?.iconName ?? ''),
      disabled: this.disabled || !!action?.disabled,
      checked: this.checked,
      shortcuts: ariaShortcuts(shortcuts),
      content: html`<slot></slot>`,
      trailing: html`
        ${this.#renderShortcut(shortcuts)}
        ${group || checkable ? html`<u-icon part="mark" name="object-select"></u-icon>` : nothing}
      `,
    });
  }

  #renderShortcut(shortcuts: string): TemplateResult | typeof nothing {
    const [first] = parseShortcuts(shortcuts) ?? [];
    if (!first) return nothing;
    const keys = formatShortcut(first, isApple(), (modifier) => this.#words.get(`${modifier}Key`));
    return html`<span part="shortcut" dir="ltr" aria-hidden="true">${keys}</span>`;
  }

  #onClick(event: MouseEvent): void {
    if (this.isDisabled) {
      event.preventDefault();
      event.stopImmediatePropagation();
      return;
    }
    afterListeners(event, () => {
      if (event.defaultPrevented) return;
      // Closing first gives the focus back to what the command may act on.
      closeMenusAround(parentMenuOf(this), 'choice');
      this.trigger();
    });
  }
}
