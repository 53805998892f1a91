import { emit } from '../core/emit.js';
import { flag, reflected, text } from '../core/property-types.js';
import { property } from '../core/property.js';
import { SuruElement } from '../core/suru-element.js';
import { ShortcutController } from './shortcut-controller.js';
import { shortcutType } from './shortcut.js';

export interface TriggeredDetail {
  /** Whether a checkable command is now on. */
  readonly checked: boolean;
  /** What was passed to `trigger()`. From a list item, it is the row's index. */
  readonly value: unknown;
}

/**
 * The base of actions and menu items: something that the user can ask for.
 *
 * @fires {CustomEvent<{ checked: boolean, value: unknown }>} u-triggered - It was chosen, by any means. This bubbles.
 */
export abstract class CommandElement extends SuruElement {
  /** The label. `&` marks the letter that Alt chooses in a menu, and `&&` is an ampersand. */
  @property(text) text = '';

  /** The icon to show. */
  @property(text) iconName = '';

  /** The keys that trigger it, such as `Ctrl+S`, or several with `; ` between. Ctrl is Cmd on a Mac. */
  @property(shortcutType) shortcut = '';

  /** Stops it from being triggered. */
  @property(flag) disabled = false;

  /** Makes each trigger toggle `checked`. */
  @property(flag) checkable = false;

  /** Whether it is on. */
  @property(flag) checked = false;

  /** Makes it exclusive: of those in the same group, only one is checked. */
  @property(reflected(text)) group = '';

  constructor() {
    super();
    new ShortcutController(
      this,
      () => (this.isDisabled || this.hidden ? '' : this.shortcut),
      ({ repeat }) => {
        if (!(repeat && this.checkable)) this.trigger();
      },
    );
  }

  /** Does what choosing it does, unless it is disabled. The value is passed on in `u-triggered`. */
  trigger(value?: unknown): void {
    if (this.isDisabled) return;
    if (this.group) this.checked = true;
    else if (this.checkable) this.checked = !this.checked;
    emit(this, 'u-triggered', { checked: this.checked, value }, { bubbles: true });
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#uncheckOthers();
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name === 'checked' || name === 'group') this.#uncheckOthers();
  }

  protected get isDisabled(): boolean {
    return this.disabled;
  }

  /** Where the others of its group are. */
  protected get groupScope(): ParentNode {
    return this.getRootNode() as ParentNode;
  }

  #uncheckOthers(): void {
    if (!this.checked || !this.group || !this.isHydrated) return;
    for (const other of this.groupScope.querySelectorAll<this>(`${this.localName}[checked]`)) {
      if (other !== this && other.group === this.group && other.groupScope === this.groupScope) {
        other.checked = false;
      }
    }
  }
}

declare global {
  interface HTMLElementEventMap {
    'u-triggered': CustomEvent<TriggeredDetail>;
  }
}
