import type { PropertyValues } from 'lit';
import { integerFrom, text } from '../core/property-types.js';
import { property } from '../core/property.js';
import { ChildrenController } from '../layout/children-controller.js';
import { FormControl, type Validator } from './form-control.js';
import { isEnabled, optionAttributes, valueOf } from './option-data.js';

/** What was asked for. The values outlast the options, which may be replaced or arrive late. */
interface Choice {
  readonly values?: readonly string[];
  readonly options?: readonly HTMLElement[];
  readonly index?: number;
}

/** The base of controls whose value is chosen from `<u-option>`s, as a `<select>`'s is. */
export abstract class ChoiceControl extends FormControl {
  #choice?: Choice;

  constructor() {
    super();
    new ChildrenController(this, optionAttributes);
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

  /**
   * For an option whose `selected` is assigned.
   *
   * @internal
   */
  setSelected(option: HTMLElement, isSelected: boolean): void {
    const others = this.selectedOptions.filter((each) => each !== option);
    if (isSelected) this.choose(this.isMultiple ? [...others, option] : [option]);
    else if (others.length < this.selectedOptions.length) {
      this.setChoice(this.isMultiple ? choiceOf(others) : undefined);
    }
  }

  protected get isMultiple(): boolean {
    return false;
  }

  /** Whether the first option is chosen when nothing says otherwise. */
  protected get choosesFirst(): boolean {
    return !this.isMultiple;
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
    if (!this.required || !isMissing) return null;
    return Object.assign(this.ownerDocument.createElement('select'), { required: true });
  }

  protected choose(options: readonly HTMLElement[]): void {
    this.setChoice(choiceOf(options));
  }

  /** Chooses an option for the user, or toggles it among several. */
  protected pick(option: HTMLElement): void {
    const wasSelected = this.selectedOptions.includes(option);
    if (!isEnabled(option) || (wasSelected && !this.isMultiple)) return;
    this.setSelected(option, !wasSelected);
    this.announce('input', 'change');
  }

  protected setChoice(choice: Choice | undefined): void {
    this.#choice = choice;
    this.isDirty = choice !== undefined;
    this.requestUpdate();
  }

  protected override resetValue(): void {
    this.#choice = undefined;
  }

  protected override restoreState(state: string): void {
    this.setChoice({ values: JSON.parse(state) as string[] });
  }

  protected override willUpdate(_changed: PropertyValues): void {
    // An index or a value that has found its option stays with that option.
    const found = this.#find(this.options, this.#choice);
    const isComplete = found && found.length >= (this.#choice?.values?.length ?? 1);
    if (isComplete && found.length > 0) this.#choice = choiceOf(found);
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
    return this.choosesFirst ? options.filter(isEnabled).slice(0, 1) : [];
  }
}

function choiceOf(options: readonly HTMLElement[]): Choice {
  return { options, values: options.map(valueOf) };
}
