import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { integerFrom, text } from '../core/property-types.js';
import { property } from '../core/property.js';
import { ChildrenController } from '../layout/children-controller.js';
import { FormControl, type Validator } from './form-control.js';
import { isImeKey } from './on-enter.js';
import { isEnabled, optionAttributes, textOf, valueOf } from './option-data.js';
import { missingChoice, optionAt, OptionList } from './option-list.js';

/** What was asked for. The values outlast the options, which may be replaced or arrive late. */
interface Choice {
  readonly values?: readonly string[];
  readonly options?: readonly HTMLElement[];
  readonly index?: number;
}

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

  protected readonly list = new OptionList();
  #choice?: Choice;
  /** The active option that was last scrolled into view. */
  #revealed?: HTMLElement;

  constructor() {
    super();
    new ChildrenController(this, optionAttributes);
    this.addEventListener('click', (event) => this.#onClick(event));
    this.addEventListener('keydown', (event) => {
      const isOurs = !event.defaultPrevented && !isImeKey(event) && !this.isDisabled;
      if (isOurs && this.onKey(event)) event.preventDefault();
    });
    // The focus stays on the control while the list is used.
    this.addEventListener('mousedown', (event) => {
      if (event.composedPath().includes(this.control as EventTarget) || this.isDisabled) return;
      event.preventDefault();
      this.control?.focus({ preventScroll: true });
    });
  }

  /** The value of the chosen option, or `''`. The attribute is the default, which a reset restores. */
  @property(text)
  get value(): string {
    const [first] = this.selectedOptions;
    return first ? valueOf(first) : '';
  }

  set value(value: string | undefined) {
    this.setChoice(value === undefined ? undefined : { values: [value] });
  }

  /** The place of the chosen option, or -1. */
  @property(integerFrom(-1))
  get selectedIndex(): number {
    return this.options.indexOf(this.selectedOptions[0] as HTMLElement);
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
    const { options } = this;
    const chosen = this.#find(options, this.#choice) ?? this.#defaults(options);
    return this.isMultiple ? chosen : chosen.slice(0, 1);
  }

  /** The text of the chosen option. */
  get currentText(): string {
    const [first] = this.selectedOptions;
    return first ? textOf(first) : '';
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

  protected override get formValue(): string | readonly string[] | null {
    const values = this.selectedOptions.filter(isEnabled).map(valueOf);
    return this.isMultiple ? values : (values[0] ?? null);
  }

  protected override get formState(): string | null {
    return JSON.stringify(this.selectedOptions.map(valueOf));
  }

  protected override get validator(): Validator | null {
    const isMissing = this.isMultiple ? this.selectedIndex < 0 : this.value === '';
    return this.required && isMissing ? missingChoice() : null;
  }

  protected get shownOptions(): HTMLElement[] {
    return this.options.filter(({ hidden }) => !hidden);
  }

  protected get scroller(): HTMLElement | null {
    return this.shadowRoot?.querySelector('u-scroll-view') ?? null;
  }

  protected override resetValue(): void {
    this.#choice = undefined;
  }

  protected override restoreState(state: string): void {
    this.setChoice({ values: JSON.parse(state) as string[] });
  }

  protected setChoice(choice: Choice | undefined): void {
    this.#choice = choice;
    this.isDirty = choice !== undefined;
    this.requestUpdate();
  }

  /** Chooses an option for the user, or toggles it among several. */
  protected pick(option: HTMLElement): void {
    const wasSelected = this.selectedOptions.includes(option);
    if (!isEnabled(option) || (wasSelected && !this.isMultiple)) return;
    this.setSelected(option, !wasSelected);
    this.announce('input', 'change');
  }

  /** Handles a key as a `<select>` would, and says whether it was used. */
  protected onKey(event: KeyboardEvent): boolean {
    const { list, shownOptions, isListOpen } = this;
    const { key, altKey } = event;
    if (list.isTyping(event)) {
      const found = list.search(
        event,
        shownOptions,
        isListOpen ? list.active : this.selectedOptions[0],
      );
      if (found && isListOpen) this.activate(found);
      else if (found) this.pick(found);
      return true;
    }
    if (!isListOpen) {
      if (!/^(Arrow(Up|Down)|Enter| |Home|End)$/.test(key)) return false;
      this.setListOpen(true);
      if (key === 'Home' || key === 'End') this.activate(list.moveFor(event, shownOptions));
      return true;
    }
    if (key === 'Enter' || key === ' ' || (key === 'ArrowUp' && altKey)) {
      if (!event.repeat) this.commit(list.active);
      return true;
    }
    const next = list.moveFor(event, shownOptions);
    if (next) this.activate(next);
    return !!next;
  }

  protected activate(option: HTMLElement | undefined): void {
    this.list.active = option;
    this.requestUpdate();
  }

  /** Makes an option active, and leaves the list scrolled as it is. */
  protected activateInPlace(option: HTMLElement | undefined): void {
    this.#revealed = option;
    this.activate(option);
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
    const iconName = this.selectedOptions[0]?.getAttribute('icon-name');
    const isChosen = this.selectedIndex >= 0;
    return html`
      ${iconName ? renderIcon(this, iconName) : nothing}
      <span class=${isChosen ? 'current' : 'current hint'}>
        ${isChosen ? this.currentText : this.placeholder}
      </span>
    `;
  }

  protected override willUpdate(_changed: PropertyValues): void {
    // Once an index or a value matches an option, the choice follows that option if it moves.
    const found = this.#find(this.options, this.#choice);
    const isComplete = found && found.length >= (this.#choice?.values?.length ?? 1);
    if (isComplete && found.length > 0) this.#choice = choiceOf(found);
  }

  protected override updated(changed?: PropertyValues): void {
    const { list, control, scroller } = this;
    if (this.isListOpen) {
      list.describe(this.options, this.shownOptions, this.selectedOptions);
      this.fitList();
    } else {
      list.active = this.#revealed = undefined;
    }
    if (control) control.ariaActiveDescendantElement = list.active ?? null;
    if (control && scroller?.role === 'listbox') {
      scroller.ariaLabelledByElements = control.ariaLabelledByElements;
      scroller.ariaLabel = control.ariaLabel;
    }
    super.updated(changed);
  }

  /** Limits the height of the list, and scrolls a newly active option into it. */
  protected fitList(isNewLayout = false): void {
    const { scroller, shownOptions: shown, maximumVisibleItems: most } = this;
    if (!scroller) return;
    const [first, beyond] = [shown[0], most > 0 ? shown[most] : undefined];
    const height = first && beyond ? beyond.offsetTop - first.offsetTop - 1 : 0;
    scroller.style.maxHeight = height > 0 ? `${height}px` : '';

    const { active } = this.list;
    if (!active || !first || (active === this.#revealed && !isNewLayout)) return;
    this.#revealed = active;
    const top = active.offsetTop - first.offsetTop;
    const lowest = top + active.offsetHeight - scroller.clientHeight;
    scroller.scrollTop = Math.min(top, Math.max(scroller.scrollTop, lowest));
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
