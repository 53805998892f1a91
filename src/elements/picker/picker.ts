import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { ifDefined } from 'lit/directives/if-defined.js';
import { integerFrom, text } from '../../core/property-types.js';
import { property, readInput } from '../../core/property.js';
import { FormControl, type Validator } from '../../forms/form-control.js';
import { submitOnEnter } from '../../forms/on-enter.js';
import { isEnabled, optionAttributes, textOf, valueOf } from '../../forms/option-data.js';
import { missingChoice } from '../../forms/option-list.js';
import { ChildrenController } from '../../layout/children-controller.js';
import { ValueSetController } from '../../theming/value-set-controller.js';
import { styles } from './picker.styles.js';
import { modelType, nearestEnabled, rowOf, type PickerItem, type PickerRow } from './rows.js';
import { WheelInput } from './wheel-input.js';
import { Wheel } from './wheel.js';

export type { PickerItem } from './rows.js';

const indexType = integerFrom(0);

/** A row that was asked for. The value finds it again when the rows change. */
interface RowChoice {
  readonly value?: string;
  readonly index?: number;
}

/**
 * A wheel that is spun to choose one of its rows: the items of `model`, or `<u-option>` children.
 *
 * @csspart control - The box that scrolls.
 * @csspart highlight - The band across the middle.
 * @csspart row - Each row.
 * @csspart selected - The selected row.
 * @fires {CustomEvent<Point>} u-movement-started - The user began to spin the wheel.
 * @fires {CustomEvent<Point>} u-movement-ended - The spin is over.
 */
export class Picker extends FormControl {
  static override styles: CSSResultGroup = styles;

  /** The rows, in place of any children: texts, numbers or `{ text, value, disabled }`. */
  @property(modelType) model: readonly PickerItem[] | undefined = undefined;

  readonly #input = new WheelInput();
  readonly #wheel = new Wheel(this, {
    scroller: (): HTMLElement | null => this.control,
    isEnabled: (): boolean => !this.isDisabled,
    selectedIndex: (): number => this.#shownIndex,
    values: (): string[] => this.#rows.map(({ value }) => value),
    onRest: (place): void => this.#pick(nearestEnabled(this.#rows, place)),
  });
  #choice: RowChoice = {};
  #shownIndex = -1;

  constructor() {
    super();
    new ChildrenController(this, optionAttributes);
    new ValueSetController(this, () => ({ disabled: this.isDisabled, highlighted: false }));
    submitOnEnter(this, () => this.control);
  }

  /** The value of the selected row. The attribute is the default. */
  @property(text)
  get value(): string {
    return this.formValue ?? '';
  }

  set value(value: string | undefined) {
    this.#assign(value === undefined ? undefined : { value });
  }

  /** The place of the selected row, or -1 if there is none to select. The attribute is the default. */
  @property(indexType)
  get selectedIndex(): number {
    const rows = this.#rows;
    const { value, index } = this.#choice;
    if (index !== undefined && rows[index] && (value ?? rows[index].value) === rows[index].value) {
      return index;
    }
    const found = rows.findIndex((row) => row.value === value);
    const marked = this.#options.findLastIndex((option) => option.hasAttribute('selected'));
    return found < 0 ? nearestEnabled(rows, index ?? marked) : found;
  }

  set selectedIndex(index: number | undefined) {
    this.#assign(index === undefined ? undefined : { index });
  }

  /** Whether the wheel is turning. */
  get moving(): boolean {
    return this.#wheel.moving;
  }

  protected override get defaultAttributes(): readonly string[] {
    return ['value', 'selected-index'];
  }

  protected override get formValue(): string | null {
    return this.#rows[this.selectedIndex]?.value ?? null;
  }

  protected override get formState(): string | null {
    return this.formValue;
  }

  protected override get validator(): Validator | null {
    return this.required && !this.value ? missingChoice() : null;
  }

  protected override resetValue(): void {
    this.#assign(undefined);
  }

  protected override render(): TemplateResult {
    const selected = (this.#shownIndex = this.selectedIndex);
    const rows = this.#rows.map(
      ({ text, disabled }, index) => html`
        <div
          part=${index === selected ? 'row selected' : 'row'}
          id="row-${index}"
          role="option"
          aria-selected=${index === selected}
          aria-disabled=${ifDefined(disabled || undefined)}
          @click=${(): void => this.#pick(disabled ? -1 : index)}
        >
          ${text}
        </div>
      `,
    );
    return html`
      <div part="highlight"></div>
      <div
        part="control"
        role="listbox"
        tabindex=${ifDefined(this.isDisabled ? undefined : 0)}
        aria-activedescendant=${selected < 0 ? nothing : `row-${selected}`}
        aria-disabled=${ifDefined(this.isDisabled || undefined)}
        aria-required=${ifDefined(this.required || undefined)}
        @keydown=${this.#onKeyDown}
        @wheel=${{ handleEvent: this.#onWheel, passive: false }}
      >
        <div><div class="rows">${rows}</div></div>
      </div>
    `;
  }

  get #options(): Element[] {
    if (this.model || !this.isHydrated) return [];
    return [...this.querySelectorAll(':scope > u-option:not([hidden])')];
  }

  get #rows(): PickerRow[] {
    return (
      this.model?.map(rowOf) ??
      this.#options.map((option) => ({
        text: textOf(option),
        value: valueOf(option),
        disabled: !isEnabled(option),
      }))
    );
  }

  #assign(choice: RowChoice | undefined): void {
    const before = this.#shownIndex;
    this.isDirty = !!choice;
    this.#choice = choice ?? {
      value: this.getAttribute('value') ?? undefined,
      index: readInput(this, 'selectedIndex', indexType, this.getAttribute('selected-index')),
    };
    this.requestUpdate();
    // A framework may assign the same value again while the user spins the wheel.
    if (this.#shownIndex !== before) this.#wheel.stop();
  }

  #pick(index: number): void {
    const row = this.#rows[index];
    if (!row || this.isDisabled) return;
    this.#wheel.glide();
    if (index === this.selectedIndex) return;
    this.isDirty = true;
    this.#choice = { index, value: row.value };
    this.requestUpdate();
    this.announce('input', 'change');
  }

  readonly #onKeyDown = (event: KeyboardEvent): void => {
    const index = this.#input.forKey(event, this.#rows, this.selectedIndex);
    if (index === undefined || event.defaultPrevented) return;
    event.preventDefault();
    this.#pick(index);
  };

  readonly #onWheel = (event: WheelEvent): void => {
    // With Ctrl, the wheel zooms.
    if (this.isDisabled || event.ctrlKey) return;
    event.preventDefault();
    this.#pick(this.#input.forWheel(event, this.#rows, this.selectedIndex, this.#wheel.rowHeight));
  };
}
