import { LitElement } from 'lit';
import { AriaController } from '../a11y/aria-controller.js';
import { flag, reflected, text } from '../core/property-types.js';
import { property } from '../core/property.js';
import { SuruElement } from '../core/suru-element.js';
import { quote, warn } from '../core/warn.js';
import { findLabels } from './find-labels.js';

/** The base of elements that belong to a form and wrap a native control, the part `control`. */
export class FormElement extends SuruElement {
  /** @internal */
  static readonly formAssociated = true;

  static override shadowRootOptions: ShadowRootInit = {
    ...LitElement.shadowRootOptions,
    delegatesFocus: true,
  };

  /** The name under which the form submits this control's value. */
  @property(reflected(text)) name = '';

  /** Stops all use and focus. A disabled `<fieldset>` does so too. */
  @property(flag) disabled = false;

  protected readonly internals: ElementInternals = this.attachInternals();
  #missedUpdate = false;

  constructor() {
    super();
    new AriaController(this, () => this.control, {
      labels: (): Iterable<Node> => this.nameSources,
      descriptions: (): Element[] => this.descriptions,
      hasExtras: (): boolean => this.hasExtras,
    });
  }

  /** The form that owns this control. Assign an id, as for the attribute, to choose another. */
  get form(): HTMLFormElement | null {
    return this.internals.form;
  }

  set form(form: HTMLFormElement | string | null | undefined) {
    const id =
      typeof form === 'string' ? form : (form as Partial<Element> | null)?.getAttribute?.('id');
    if (id) this.setAttribute('form', id);
    else this.removeAttribute('form');
    if (form && !id)
      warn(this, `form cannot be ${quote(form)}. Use an id, or a form that has one.`);
  }

  /** The `<label>` elements of this control. */
  get labels(): NodeList {
    return this.internals.labels;
  }

  protected get control(): HTMLElement | null {
    return this.shadowRoot?.querySelector('[part~=control]') ?? null;
  }

  /** What names the control, unless ARIA attributes do. */
  protected get nameSources(): Iterable<Node> {
    return findLabels(this);
  }

  /** Whether it may show words that are no part of its name, such as those of an inner button. */
  protected get hasExtras(): boolean {
    return false;
  }

  /** What describes the control, after whatever the page says. */
  protected get descriptions(): Element[] {
    return [];
  }

  /** Disabled by its own attribute or by a fieldset. */
  protected get isDisabled(): boolean {
    return this.disabled || (this.isHydrated && this.matches(':disabled'));
  }

  /** @internal */
  formDisabledCallback(): void {
    // Removal from a disabled fieldset enables it. Nobody can see that, so it updates once it is back.
    this.#missedUpdate = !this.isConnected && !this.form;
    if (!this.#missedUpdate) this.requestUpdate();
  }

  /** @internal */
  formAssociatedCallback(): void {
    if (this.form) this.#catchUp();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#catchUp();
  }

  /** Moves focus here, even straight after the element is attached or enabled. */
  override focus(options?: FocusOptions): void {
    this.updateNow();
    super.focus(options);
  }

  protected override firstUpdated(): void {
    // The browser looked for something to focus before there was a control.
    const { activeElement, body } = this.ownerDocument;
    if (this.autofocus && activeElement === body) this.control?.focus();
  }

  #catchUp(): void {
    if (this.#missedUpdate) this.requestUpdate();
    this.#missedUpdate = false;
  }
}
