import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { ifDefined } from 'lit/directives/if-defined.js';
import { followAction, type ActionLink } from '../../actions/action-link.js';
import type { CommandElement } from '../../actions/command-element.js';
import { offerNavigation } from '../../actions/navigate.js';
import { withoutMnemonic } from '../../actions/mnemonic.js';
import {
  elementOrId,
  flag,
  keyword,
  reflected,
  text,
  withAttribute,
} from '../../core/property-types.js';
import { property } from '../../core/property.js';
import { afterListeners } from '../../dom/default-action.js';
import { FormElement } from '../../forms/form-element.js';
import { enableImplicitSubmission } from '../../forms/implicit-submission.js';
import { resetForm, submitForm } from '../../forms/submit-form.js';
import { ChildrenController } from '../../layout/children-controller.js';
import { ValueSetController } from '../../theming/value-set-controller.js';
import { renderIcon } from '../icon/on-demand.js';
import { surface, styles } from './button.styles.js';
import { Invoker } from './invoker.js';

const variants = ['neutral', 'primary', 'positive', 'negative', 'outline', 'flat'] as const;
export type ButtonVariant = (typeof variants)[number];

interface Face {
  readonly classes: string;
  readonly icon: unknown;
  readonly label: string;
}

/**
 * A push button, a toggle button, or a link that looks like one.
 *
 * @slot - The label, after any given by `text`.
 * @slot icon - An icon of your own, in place of `icon-name`.
 * @csspart control - The native button or link, which has the shape and colours.
 * @csspart icon - The icon named by `icon-name`.
 * @csspart label - The box around the label.
 * @fires {Event} input - The user toggled a checkable button.
 * @fires {Event} change - The user toggled a checkable button.
 * @fires {CustomEvent<{ href: string, url: string }>} u-navigate - A link is about to be followed. Cancel this to go there with your own router. This bubbles.
 */
export class Button extends FormElement {
  static override styles: CSSResultGroup = styles;
  /** @internal */
  static override styleSurface = surface;

  /** The look. `outline` and `flat` are drawn in the CSS `color`. */
  @property(keyword(variants)) variant: ButtonVariant = 'neutral';

  /** The label, shown as it is. */
  @property(text) text = '';

  /** The icon to show. With no label beside it, name the button with `aria-label`. */
  @property(text) iconName = '';

  /** The side of the label that the icon is on. */
  @property(keyword(['leading', 'trailing'], { left: 'leading', right: 'trailing' }))
  iconPosition: 'leading' | 'trailing' = 'leading';

  /** Shows that its work is under way, and ignores presses. Unlike `disabled`, it keeps the focus. */
  @property(flag) loading = false;

  /** Makes each click toggle `checked`. */
  @property(flag) checkable = false;

  /** Whether a checkable button is on. */
  @property(flag) checked = false;

  /** What a click does to the button's form. */
  @property(keyword(['button', 'submit', 'reset'])) type: 'button' | 'submit' | 'reset' = 'button';

  /** What the form submits under `name`, when this button submits it. */
  @property(reflected(text)) value = '';

  /** Makes the button a link to this address. A link neither toggles nor submits. */
  @property(reflected(text)) href = '';

  /** Where the link opens. */
  @property(text) target = '';

  /** The link's relation to its address. */
  @property(text) rel = '';

  /** Makes the link download, under this file name if it is not empty. */
  @property(text) download: string | undefined = undefined;

  /** A `<u-action>`, or its id, to trigger. It gives the state, and any label or icon that is missing. */
  @property(elementOrId) action: HTMLElement | string | null = null;

  /** The element, or its id, that `command` is for. */
  @property(withAttribute('commandfor', elementOrId)) commandFor: HTMLElement | string | null =
    null;

  /** What a click asks of that element, such as `show-modal`, or a name of your own after `--`. */
  @property(text) command = '';

  /** A popover, or its id, that a click opens and closes. */
  @property(withAttribute('popovertarget', elementOrId)) popoverTarget:
    HTMLElement | string | null = null;

  /** What a click does to that popover. */
  @property(withAttribute('popovertargetaction', keyword(['toggle', 'show', 'hide'])))
  popoverTargetAction: 'toggle' | 'show' | 'hide' = 'toggle';

  readonly #children = new ChildrenController(this);
  readonly #invoker = new Invoker(this, () => this.control);
  #link?: ActionLink;

  constructor() {
    super();
    new ValueSetController(this, () => ({ disabled: this.isDisabled, selected: this.#isOn }));
    this.addEventListener('click', (event) => this.#onClick(event), true);
  }

  /** The element that `commandFor` names, as on a native button. */
  get commandForElement(): HTMLElement | null {
    return this.#invoker.commandTarget;
  }

  set commandForElement(target: HTMLElement | null) {
    this.commandFor = target;
  }

  /** The element that `popoverTarget` names, as on a native button. */
  get popoverTargetElement(): HTMLElement | null {
    return this.#invoker.popoverTarget;
  }

  set popoverTargetElement(target: HTMLElement | null) {
    this.popoverTarget = target;
  }

  get #toggles(): boolean {
    const action = this.#action;
    return (action ? action.checkable || !!action.group : this.checkable) && !this.href;
  }

  get #action(): CommandElement | undefined {
    return this.#link?.action;
  }

  protected override get isDisabled(): boolean {
    return super.isDisabled || !!this.#action?.disabled;
  }

  get #isOn(): boolean {
    return this.#toggles && this.checked;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    enableImplicitSubmission(this);
  }

  protected override willUpdate(): void {
    // A server cannot see the action, so the render that hydrates its output must not either.
    if (this.action && this.isHydrated) this.#link ??= followAction(this);
  }

  protected override render(): TemplateResult {
    const { usedSlots } = this.#children;
    const action = this.#action;
    const takesLabel = !usedSlots?.includes('') && !(this.#isNamed && action?.iconName);
    const label = this.text || (takesLabel && action ? withoutMnemonic(action.text) : '');
    const iconName = this.iconName || action?.iconName;
    const hasIcon = iconName || usedSlots?.includes('icon');
    const hasLabel = label || (usedSlots?.includes('') ?? !this.#isNamed);
    const iconOnly = hasIcon && !hasLabel;
    const layout = iconOnly ? 'icon-only' : hasIcon && `with-icon ${this.iconPosition}`;
    const classes = [this.variant, layout, this.loading && 'loading'].filter(Boolean).join(' ');
    const face = { classes, label, icon: iconName ? renderIcon(this, iconName) : nothing };
    return this.href ? this.#renderLink(face) : this.#renderButton(face);
  }

  /** A server cannot see children, but a name given this way suggests that there is no label. */
  get #isNamed(): boolean {
    return this.hasAttribute('aria-label');
  }

  #renderButton({ classes, icon, label }: Face): TemplateResult {
    return html`
      <button
        part="control"
        class=${classes}
        type="button"
        ?disabled=${this.isDisabled}
        aria-disabled=${ifDefined(this.loading || undefined)}
        aria-busy=${ifDefined(this.loading || undefined)}
        aria-pressed=${ifDefined(this.#toggles ? this.checked : undefined)}
      >
        <slot name="icon">${icon}</slot>
        <span part="label">${label}<slot></slot></span>
      </button>
      <div class="usual-width"></div>
    `;
  }

  #renderLink({ classes, icon, label }: Face): TemplateResult {
    const disabled = this.isDisabled;
    return html`
      <a
        part="control"
        class=${classes}
        href=${ifDefined(disabled ? undefined : this.href)}
        target=${this.target || nothing}
        rel=${this.rel || nothing}
        download=${ifDefined(this.download)}
        role=${ifDefined(disabled ? 'link' : undefined)}
        aria-disabled=${ifDefined(disabled || this.loading || undefined)}
        aria-busy=${ifDefined(this.loading || undefined)}
      >
        <slot name="icon">${icon}</slot>
        <span part="label">${label}<slot></slot></span>
      </a>
      <div class="usual-width"></div>
    `;
  }

  #onClick(event: MouseEvent): void {
    if (this.isDisabled || this.loading) {
      event.preventDefault();
      event.stopImmediatePropagation();
      return;
    }
    // As on a native check box, listeners see the new state, and cancelling takes it back.
    const { checked } = this;
    const toggles = this.#toggles && !this.#action;
    if (toggles) this.checked = !checked;
    const missedControl = event.composedPath()[0] === this;
    // The targets may have changed since the last update.
    this.#invoker.syncControl();

    afterListeners(event, () => {
      if (event.defaultPrevented) {
        if (toggles) this.checked = checked;
        return;
      }
      this.#action?.trigger();
      if (!this.href) {
        if (toggles) this.#announceToggle();
        this.#actOnForm();
        this.#invoker.invoke(missedControl);
      } else {
        this.#followLink(event, missedControl);
      }
    });
  }

  #announceToggle(): void {
    this.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
    this.dispatchEvent(new Event('change', { bubbles: true }));
  }

  #actOnForm(): void {
    const { form } = this;
    if (!form || this.isDisabled) return;
    if (this.type === 'submit') submitForm(form, this);
    else if (this.type === 'reset') resetForm(form);
  }

  #followLink(click: MouseEvent, missedControl: boolean): void {
    this.updateNow();
    const link = this.control as HTMLAnchorElement;
    // For `click()` on the host, a detached copy navigates without a second click on the page.
    if (offerNavigation(this, click, link) && missedControl)
      (link.cloneNode() as HTMLElement).click();
  }
}
