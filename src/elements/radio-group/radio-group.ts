import {
  html,
  type nothing,
  type CSSResultGroup,
  type PropertyValues,
  type TemplateResult,
} from 'lit';
import { ifDefined } from 'lit/directives/if-defined.js';
import { keyword, text } from '../../core/property-types.js';
import { property } from '../../core/property.js';
import { FormControl, type Validator } from '../../forms/form-control.js';
import { shareError } from '../../forms/share-error.js';
import { ValueSetController } from '../../theming/value-set-controller.js';
import '../radio/define.js';
import { groupOf, RadioSet, type RadioMember } from '../radio/radio-set.js';
import type { Radio } from '../radio/radio.js';
import { styles } from './radio-group.styles.js';

/**
 * Makes the `<u-radio>` elements inside it one control, with one name and one value.
 *
 * @slot - The radio buttons, at any depth.
 * @csspart control - The box around the radio buttons.
 */
export class RadioGroup extends FormControl {
  static override styles: CSSResultGroup = styles;

  /** Another name for `labelText`. */
  @property(text) text = '';

  /** Whether the radio buttons form a column or a row. */
  @property(keyword(['vertical', 'horizontal'])) orientation: 'vertical' | 'horizontal' =
    'vertical';

  /** A value that was asked for. Its radio button may be yet to come. */
  #wanted?: string;

  constructor() {
    super();
    new ValueSetController(this, () => ({ disabled: this.isDisabled, highlighted: false }));
    for (const type of ['input', 'change'] as const) {
      this.addEventListener(type, (event) => {
        const source = event.target as Element;
        if (source.localName !== 'u-radio' || groupOf(source) !== this) return;
        event.stopImmediatePropagation();
        this.fire(type);
      });
    }
  }

  /** The value of the radio button that is on, or `''`. The attribute is the default. */
  @property(text)
  get value(): string {
    return this.#chosen?.value ?? '';
  }

  set value(value: string | undefined) {
    this.isDirty = value !== undefined;
    this.#wanted = value ?? this.getAttribute('value') ?? undefined;
    if (this.#wanted === undefined) for (const radio of this.#radios) radio.checked = undefined;
    this.requestUpdate();
  }

  /**
   * Called when the user or a script has set a radio button, which outranks an earlier `value`.
   *
   * @internal
   */
  dropWantedValue(): void {
    this.#wanted = undefined;
    this.isDirty = true;
  }

  /**
   * Whether a radio button has the value that was asked for, and none that has it is on yet.
   *
   * @internal
   */
  awaits(value: string): boolean {
    return value === this.#wanted && value !== RadioSet.chosenIn(this)?.value;
  }

  override connectedCallback(): void {
    // It may be defined after its radio buttons, or they may have come and gone outside the page.
    for (const radio of [...RadioSet.of(this).members, ...this.#radios]) radio.regroup();
    super.connectedCallback();
  }

  protected override get formValue(): string | null {
    return this.#chosen?.disabled ? null : this.formState;
  }

  protected override get formState(): string | null {
    return this.#chosen?.value ?? null;
  }

  protected override get validator(): Validator | null {
    return this.renderRoot.querySelector('input');
  }

  protected override renderLabel(): TemplateResult | typeof nothing {
    return super.renderLabel(this.labelText || this.text);
  }

  protected renderControl(): TemplateResult {
    const isMissing = this.required && !this.#chosen;
    return html`
      <div
        part="control"
        class=${this.orientation}
        role="radiogroup"
        aria-required=${ifDefined(this.required || undefined)}
        tabindex=${ifDefined(this.isDisabled ? undefined : -1)}
        @focus=${this.#passFocus}
      >
        <slot></slot>
      </div>
      <input hidden type="radio" name="radio" ?required=${isMissing} />
    `;
  }

  protected override updated(changed?: PropertyValues): void {
    const chosen = this.#chosen;
    const affected = this.#isSetCurrent ? [chosen, RadioSet.chosenIn(this)] : this.#radios;
    for (const radio of affected) radio?.follow(radio === chosen);
    if (changed?.has('name') || changed?.has('disabled')) {
      for (const radio of this.#radios) radio.requestUpdate();
    }
    shareError(this, this.shownError, () => this.#radios);
    super.updated();
  }

  get #radios(): Radio[] {
    const radios = this.isHydrated ? [...this.querySelectorAll<Radio>('u-radio:defined')] : [];
    return radios.filter((radio) => groupOf(radio) === this);
  }

  /** In a detached tree, radio buttons come and go without telling their set. */
  get #isSetCurrent(): boolean {
    return this.isHydrated && this.isConnected;
  }

  get #chosen(): RadioMember | undefined {
    const wanted = this.#wanted;
    const chosen = RadioSet.chosenIn(this);
    if (this.#isSetCurrent && (wanted === undefined || wanted === chosen?.value)) return chosen;
    return this.#radios.find(({ value, checked }) =>
      wanted === undefined ? checked : value === wanted,
    );
  }

  /** Labels and validation focus the box, which only stands in for its radio buttons. */
  readonly #passFocus = (): void => {
    const usable = this.#radios.filter((radio) => !radio.disabled && radio.checkVisibility());
    (usable.find(({ checked }) => checked) ?? usable[0])?.focus();
  };
}
