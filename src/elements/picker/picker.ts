import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { ifDefined } from 'lit/directives/if-defined.js';
import { repeat } from 'lit/directives/repeat.js';
import { flag, integerFrom, text } from '../../core/property-types.js';
import { property, readInput } from '../../core/property.js';
import { FormControl, type Validator } from '../../forms/form-control.js';
import { submitOnEnter } from '../../forms/on-enter.js';
import { optionAttributes, rowOfOption } from '../../forms/option-data.js';
import { optionItemsType, rowOfItem, type OptionRow } from '../../forms/option-items.js';
import { missingChoice } from '../../forms/option-list.js';
import { shareError } from '../../forms/share-error.js';
import { ValueSetController } from '../../theming/value-set-controller.js';
import { styles } from './picker.styles.js';
import { indexAt, nearestEnabled, type PickerItem } from './rows.js';
import { placeNear } from './strip.js';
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

  static {
    // An update reads the spin's place, which may by then need other rows or have come to rest.
    this.disableWarning?.('change-in-update');
  }

  /** Makes the first row follow the last, so that the wheel has no ends. */
  @property(flag) wrap = false;

  readonly #input = new WheelInput(() => this.wrap);
  readonly #wheel = new Wheel(this, {
    scroller: (): HTMLElement | null => this.control,
    isEnabled: (): boolean => !this.isDisabled,
    selectedIndex: (): number => this.#shownIndex,
    wraps: (): boolean => this.wrap,
    rows: (): readonly OptionRow[] => this.#rows,
    onRest: (place): void => this.#pick(nearestEnabled(this.#rows, place, { wraps: this.wrap })),
  });
  #model?: readonly PickerItem[];
  #modelRows?: OptionRow[];
  #choice: RowChoice = {};
  #shownIndex = -1;
  #groupError = '';

  constructor() {
    super();
    new ValueSetController(this, () => ({ disabled: this.isDisabled, highlighted: false }));
    submitOnEnter(this, () => this.control);
  }

  /**
   * The error of the date picker that it is a wheel of, which is spoken but not shown again.
   *
   * @internal
   */
  set groupError(error: string) {
    this.#groupError = error;
    this.requestUpdate();
  }

  /** The rows, in place of any children: texts, numbers or `{ text, value, disabled }`. */
  @property(optionItemsType)
  get model(): readonly PickerItem[] | undefined {
    return this.#model;
  }

  set model(model: readonly PickerItem[] | undefined) {
    this.#model = model;
    this.#modelRows = model?.map(rowOfItem);
    this.requestUpdate();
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

  protected override get childAttributes(): string[] {
    return optionAttributes;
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

  protected renderControl(): TemplateResult {
    const selected = (this.#shownIndex = this.selectedIndex);
    const rows = this.#rows;
    const { first, last } = this.#wheel.layOut();
    const places = Array.from({ length: rows.length && last - first + 1 }, (_, at) => first + at);
    const isSelectedDrawn = places.some((place) => indexAt(place, rows.length) === selected);
    const renderRow = (place: number): TemplateResult => this.#renderRow(rows, place);
    return html`
      <div class="body">
        <div part="highlight"></div>
        <div
          part="control"
          role="listbox"
          tabindex=${ifDefined(this.isDisabled ? undefined : 0)}
          aria-activedescendant=${isSelectedDrawn ? `row-${selected}` : nothing}
          aria-disabled=${ifDefined(this.isDisabled || undefined)}
          aria-required=${ifDefined(this.required || undefined)}
          @keydown=${this.#onKeyDown}
          @wheel=${{ handleEvent: this.#onWheel, passive: false }}
        >
          <div><div class="rows">${repeat(places, (place) => place, renderRow)}</div></div>
        </div>
      </div>
    `;
  }

  protected override updated(): void {
    const error = this.shownError || this.#groupError;
    shareError(this, error, () => this.renderRoot.querySelectorAll('[role=option]'));
    super.updated();
  }

  /** A short wheel that wraps shows a row more than once, and only the nearest is an option. */
  #renderRow(rows: readonly OptionRow[], place: number): TemplateResult {
    const index = indexAt(place, rows.length);
    const { text, disabled } = rows[index] as OptionRow;
    const isSelected = index === this.#shownIndex;
    const isRepeat = this.wrap && place !== placeNear(index, this.#wheel.middle, rows.length);
    return html`
      <div
        part=${isSelected && !isRepeat ? 'row selected' : 'row'}
        id=${ifDefined(isRepeat ? undefined : `row-${index}`)}
        role="option"
        aria-hidden=${ifDefined(isRepeat || undefined)}
        aria-selected=${isSelected && !isRepeat}
        aria-disabled=${ifDefined(disabled || undefined)}
        aria-posinset=${index + 1}
        aria-setsize=${rows.length}
        @click=${(): void => this.#pick(disabled ? -1 : index)}
      >
        ${text}
      </div>
    `;
  }

  get #options(): Element[] {
    if (this.model || !this.isHydrated) return [];
    return [...this.querySelectorAll(':scope > u-option:not([hidden])')];
  }

  get #rows(): OptionRow[] {
    return this.#modelRows ?? this.#options.map(rowOfOption);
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
    this.fire('input', 'change');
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
