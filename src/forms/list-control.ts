import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { integerFrom, text, type PropertyType } from '../core/property-types.js';
import { property } from '../core/property.js';
import type { ListState } from './drawn-list.js';
import { FormControl, type Validator } from './form-control.js';
import { isImeKey } from './on-enter.js';
import {
  groupOf,
  isEnabled,
  optionAttributes,
  rowOfOption,
  textOf,
  valueOf,
} from './option-data.js';
import type { OptionRow } from './option-items.js';
import { ListKeys, missingChoice, optionAt, type ShownRows } from './option-list.js';

/** What was asked for. The values outlast the options, which may be replaced or arrive late. */
interface Choice {
  readonly values?: readonly string[];
  readonly options?: readonly HTMLElement[];
  readonly index?: number;
}

const valuesType: PropertyType<string[]> = {
  allowed: 'an array of values',
  parse: (input): string[] | undefined => {
    const values = [input].flat().map(text.parse);
    return values.every((value) => typeof value === 'string') ? values : undefined;
  },
};

function choiceOf(options: readonly HTMLElement[]): Choice {
  return { options, values: options.map(valueOf) };
}

/**
 * The base of the combo box and the option selector: controls whose value is chosen from a list of
 * `<u-option>`s, as a `<select>`'s is.
 */
export abstract class ListControl extends FormControl {
  /** What to show while nothing is chosen. With this, the first option is not the default. */
  @property(text) placeholder = '';

  /** The most options to show before the list scrolls. With 0, only the window limits it. */
  @property(integerFrom(0)) maximumVisibleItems = 0;

  /** The option that the keys are on. */
  protected activeOption?: HTMLElement;
  protected choice?: Choice;
  readonly #keys = new ListKeys();
  /** The chosen options, for the length of an update, which asks for them many times. */
  #selectedInUpdate?: HTMLElement[];

  constructor() {
    super();
    this.addEventListener('click', (event) => this.#onClick(event));
    this.addEventListener('keydown', (event) => {
      const isOurs = !event.defaultPrevented && !isImeKey(event) && !this.isDisabled;
      if (isOurs && this.onKey(event)) event.preventDefault();
    });
    // The focus stays on the control while the list is used.
    this.addEventListener('mousedown', (event) => {
      const path = event.composedPath() as Partial<Element>[];
      const isNative = path.some((node) => node === this.control || node.matches?.('.note'));
      if (isNative || this.isDisabled) return;
      event.preventDefault();
      this.control?.focus({ preventScroll: true });
    });
  }

  /** The value of the chosen option, or `''`. The attribute is the default, which a reset restores. */
  @property(text)
  get value(): string {
    return this.chosen[0]?.value ?? '';
  }

  set value(value: string | undefined) {
    this.setChoice(value === undefined ? undefined : { values: [value] });
  }

  /** The values of the chosen options. As an attribute, one value. */
  @property(valuesType)
  get values(): string[] {
    return this.chosen.map(({ value }) => value);
  }

  set values(values: string[] | undefined) {
    this.setChoice(values && { values });
  }

  /** The place of the chosen option, or -1. */
  @property(integerFrom(-1))
  get selectedIndex(): number {
    return this.chosenIndex;
  }

  set selectedIndex(index: number | undefined) {
    this.setChoice(index === undefined ? undefined : { index });
  }

  /** All its options. */
  get options(): HTMLElement[] {
    return this.isHydrated ? [...this.querySelectorAll<HTMLElement>('u-option')] : [];
  }

  /** The chosen options. */
  get selectedOptions(): HTMLElement[] {
    return this.#selectedInUpdate ?? this.findSelected().slice(0, this.isMultiple ? Infinity : 1);
  }

  /** The text of the chosen option. */
  get currentText(): string {
    return this.chosen[0]?.text ?? '';
  }

  /**
   * For an option whose `selected` is assigned.
   *
   * @internal
   */
  setSelected(option: HTMLElement, isSelected: boolean): void {
    const others = this.selectedOptions.filter((each) => each !== option);
    if (isSelected) this.setChoice(choiceOf(this.isMultiple ? [...others, option] : [option]));
    else if (others.length < this.selectedOptions.length) {
      this.setChoice(this.isMultiple ? choiceOf(others) : undefined);
    }
  }

  /** Whether the list is showing. */
  protected abstract get isListOpen(): boolean;

  protected abstract setListOpen(isListOpen: boolean): void;

  protected get isMultiple(): boolean {
    return false;
  }

  protected get chosen(): OptionRow[] {
    return this.selectedOptions.map(rowOfOption);
  }

  protected get chosenIndex(): number {
    return this.options.indexOf(this.selectedOptions[0] as HTMLElement);
  }

  protected override get childAttributes(): string[] {
    return optionAttributes;
  }

  protected override get formValue(): string | readonly string[] | null {
    const values = this.chosen.filter(({ disabled }) => !disabled).map(({ value }) => value);
    return this.isMultiple ? values : (values[0] ?? null);
  }

  protected override get formState(): string | null {
    return JSON.stringify(this.values);
  }

  protected override get validator(): Validator | null {
    const isMissing = this.isMultiple ? this.chosen.length === 0 : this.value === '';
    return this.required && isMissing ? missingChoice() : null;
  }

  protected get shownOptions(): HTMLElement[] {
    return this.options.filter((option) => !option.hidden && !groupOf(option)?.hidden);
  }

  protected get rows(): ShownRows {
    const shown = this.shownOptions;
    const at = (index: number): HTMLElement => shown[index] as HTMLElement;
    return {
      count: shown.length,
      active: shown.indexOf(this.activeOption as HTMLElement),
      selected: shown.indexOf(this.selectedOptions[0] as HTMLElement),
      isEnabled: (index) => isEnabled(at(index)),
      texts: () => shown.map((option) => (isEnabled(option) ? textOf(option) : '')),
      activate: (index) => this.activate(shown[index]),
      pick: (index) => this.pick(at(index)),
      commit: (index) => this.commit(shown[index]),
    };
  }

  protected get scroller(): HTMLElement | null {
    return this.shadowRoot?.querySelector('u-scroll-view') ?? null;
  }

  protected override resetValue(): void {
    this.choice = undefined;
  }

  protected override restoreState(state: string): void {
    this.setChoice({ values: JSON.parse(state) as string[] });
  }

  protected findSelected(): HTMLElement[] {
    const { options } = this;
    return this.#find(options, this.choice) ?? this.#defaults(options);
  }

  protected setChoice(choice: Choice | undefined): void {
    this.choice = choice;
    this.isDirty = choice !== undefined;
    this.requestUpdate();
  }

  /** Chooses an option for the user, or toggles it among several. */
  protected pick(option: HTMLElement): void {
    const wasSelected = this.selectedOptions.includes(option);
    if (!isEnabled(option) || (wasSelected && !this.isMultiple)) return;
    this.setSelected(option, !wasSelected);
    this.fire('input', 'change');
  }

  /** Handles a key as a `<select>` would, and says whether it was used. */
  protected onKey(event: KeyboardEvent): boolean {
    const { rows, isListOpen } = this;
    const keys = this.#keys;
    const { key, altKey } = event;
    if (keys.isTyping(event)) {
      const found = keys.search(event, rows, isListOpen ? rows.active : rows.selected);
      if (found >= 0 && (isListOpen || this.isMultiple)) {
        this.setListOpen(true);
        rows.activate(found);
      } else if (found >= 0) rows.pick(found);
      return true;
    }
    if (!isListOpen) {
      if (!/^(Arrow(Up|Down)|Enter| |Home|End)$/.test(key)) return false;
      this.setListOpen(true);
      if (key === 'Home' || key === 'End') rows.activate(keys.moveFor(event, rows));
      return true;
    }
    if (key === 'Enter' || key === ' ' || (key === 'ArrowUp' && altKey)) {
      if (!event.repeat) rows.commit(rows.active);
      return true;
    }
    const next = keys.moveFor(event, rows);
    if (next >= 0) rows.activate(next);
    return next >= 0;
  }

  protected activate(option: HTMLElement | undefined): void {
    this.activeOption = option;
    this.requestUpdate();
  }

  /** Closes the list on an option. */
  protected commit(option: HTMLElement | undefined): void {
    this.setListOpen(false);
    if (option) this.pick(option);
  }

  /** The chosen option, as the closed control shows it. */
  protected renderCurrent(
    renderIcon: (user: this, name: string) => TemplateResult,
  ): TemplateResult {
    const { chosen } = this;
    const iconName = chosen.length === 1 && chosen[0]?.iconName;
    const isChosen = chosen.length > 0;
    return html`
      ${iconName ? renderIcon(this, iconName) : nothing}
      <span class=${isChosen ? 'current' : 'current hint'}>
        ${isChosen ? chosen.map(({ text }) => text).join(', ') : this.placeholder}
      </span>
    `;
  }

  protected override performUpdate(): void {
    if (this.updating) return;
    try {
      super.performUpdate();
    } finally {
      this.#selectedInUpdate = undefined;
    }
  }

  protected override willUpdate(_changed: PropertyValues): void {
    this.#selectedInUpdate = undefined;
    this.followOptions();
    if (this.updating) this.#selectedInUpdate = this.selectedOptions;
  }

  /** Once an index or a value matches an option, the choice follows that option if it moves. */
  protected followOptions(): void {
    const found = this.#find(this.options, this.choice);
    const isComplete = found && found.length >= (this.choice?.values?.length ?? 1);
    if (isComplete && found.length > 0) this.choice = choiceOf(found);
  }

  protected override updated(changed?: PropertyValues): void {
    const { control, scroller } = this;
    const { isListOpen, activeOption } = this;
    if (!isListOpen || (activeOption && !this.shownOptions.includes(activeOption)))
      this.activeOption = undefined;
    if (isListOpen) this.drawList();
    if (control) control.ariaActiveDescendantElement = this.activeElement ?? null;
    // A closed list has no name, so that a test finds one control by its label.
    if (control && scroller?.role === 'listbox') {
      scroller.ariaLabelledByElements = isListOpen ? control.ariaLabelledByElements : null;
      scroller.ariaLabel = isListOpen ? control.ariaLabel : null;
    }
    super.updated(changed);
  }

  /** What assistive technology is to take for the active option. */
  protected get activeElement(): HTMLElement | undefined {
    return this.activeOption;
  }

  /** Marks the options of the open list, and fits it to them. */
  protected abstract drawList(): void;

  protected get listState(): ListState {
    const { scroller, shownOptions: shown, selectedOptions: selected, activeOption: active } = this;
    return { scroller, shown, selected, active, mostVisible: this.maximumVisibleItems };
  }

  /** Gives nothing if the default applies: also when the chosen option has gone, as in a `<select>`. */
  #find(all: HTMLElement[], choice: Choice | undefined): HTMLElement[] | undefined {
    if (!choice) return undefined;
    const { values, options, index = -1 } = choice;
    if (!values) return index < 0 ? [] : all.slice(index, index + 1);
    const [wanted, chosen] = [new Set(values), new Set(options)];
    const matching = all.filter((option) => wanted.has(valueOf(option)));
    const kept = matching.filter((option) => chosen.has(option));
    if (kept.length === options?.length) return kept;
    return matching.length === 0 && options && !this.isMultiple ? undefined : matching;
  }

  #defaults(options: HTMLElement[]): HTMLElement[] {
    const value = this.getAttribute('value');
    if (value !== null) return options.filter((option) => valueOf(option) === value);
    const marked = options.filter((option) => option.hasAttribute('selected'));
    if (marked.length > 0) return this.isMultiple ? marked : marked.slice(-1);
    return this.isMultiple || this.placeholder ? [] : options.filter(isEnabled).slice(0, 1);
  }

  #onClick(event: MouseEvent): void {
    const option = optionAt(event);
    if (this.isDisabled || event.defaultPrevented) return;
    // Otherwise a `<label>` around the control would click it a second time.
    if (option) event.preventDefault();
    if (option && isEnabled(option)) this.commit(option);
  }
}
