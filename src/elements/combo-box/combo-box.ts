import { html, nothing, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { ifDefined } from 'lit/directives/if-defined.js';
import { withoutCaseOrAccents } from '../../a11y/type-ahead.js';
import type { SortOrder } from '../../collection/sort-order.js';
import { emit } from '../../core/emit.js';
import { flag, text, unchecked, zeroOrMore } from '../../core/property-types.js';
import { property } from '../../core/property.js';
import { choiceStyles } from '../../forms/choice.styles.js';
import type { DrawnList } from '../../forms/drawn-list.js';
import { fieldSurface } from '../../forms/field.styles.js';
import type { Validator } from '../../forms/form-control.js';
import { submitImplicitly } from '../../forms/implicit-submission.js';
import { keepAboveKeyboard } from '../../forms/keep-above-keyboard.js';
import { isEnabled, rowOfOption, subtitleOf, textOf } from '../../forms/option-data.js';
import { isTyped, rowOfItem, type OptionItem } from '../../forms/option-items.js';
import type { ShownRows } from '../../forms/option-list.js';
import { WordsController } from '../../i18n/words-controller.js';
import { onFocusMovedAway } from '../../overlay/focus-leaving.js';
import { OverlayController, type OverlayKind } from '../../overlay/overlay-controller.js';
import type { Dismissal } from '../../overlay/stack.js';
import { renderIcon } from '../icon/on-demand.js';
import '../option/define.js';
import { loadScrollView } from '../scroll-view/on-demand.js';
import type { Chips } from './chips.js';
import { styles } from './combo-box.styles.js';
import { ItemControl } from './item-control.js';
import type { LongList } from './long/long-list.js';
import { chipsCode, dropDownCode, longListCode } from './on-demand.js';

export type { OptionItem };

/** With more children than this, only those near the view are drawn. */
const mostDrawnOptions = 200;

/**
 * A drop-down list of `<u-option>`s or of data, which acts in a form as a `<select>` does.
 *
 * @slot - The options, and groups of them.
 * @csspart frame - The closed box.
 * @csspart control - What has the focus inside it.
 * @csspart icon - The icon of the chosen option.
 * @csspart chip - Each of several chosen options.
 * @csspart remove - The button of a chip.
 * @csspart clear - The button that leaves nothing chosen.
 * @csspart panel - The box of the drop-down.
 * @csspart list - The column of options.
 * @csspart option - Each option that is made from data.
 * @csspart heading - The heading of a group of those.
 * @csspart empty - The message, when there are no options.
 * @csspart loading - The message, while options are awaited.
 * @csspart failure - The message, when options could not be loaded.
 * @csspart retry - The button in that message.
 * @fires {CustomEvent<null>} u-opened - The list has opened.
 * @fires {CustomEvent<{ reason: string, result: string | null }>} u-closing - The list is about to close. Cancel this to keep it open.
 * @fires {CustomEvent<{ result: string | null }>} u-closed - The list has closed.
 * @fires {CustomEvent<{ filterText: string }>} u-filter-changed - The user typed.
 * @fires {CustomEvent<{ error: unknown }>} u-load-failed - The data source threw, took too long, or gave an answer that cannot be right.
 */
export class ComboBox extends ItemControl {
  static override styles: CSSResultGroup = [choiceStyles, styles];
  /** @internal */
  static override styleSurface = fieldSurface;

  /** Whether the list is open. */
  @property(flag) open = false;

  /** Lets the user type, which leaves only the options that contain the text. */
  @property(flag) filterable = false;

  /** Adds a button that leaves nothing chosen. */
  @property(flag) hasClearButton = false;

  /** What the options are filtered by until the user types. */
  @property(text) filterText = '';

  /** The fields that a model or a data source is sorted by, as for a list view. */
  @property(unchecked<ComboBox['sort']>()) sort: string | readonly SortOrder[] = '';

  /** How many milliseconds the data source may take. With 0, there is no limit. */
  @property(zeroOrMore) loadTimeout = 30000;

  /**
   * A web view has an event of this name too, with another detail.
   *
   * @ignore
   */
  declare addEventListener: ((
    type: 'u-load-failed',
    listener: (event: CustomEvent<{ error: unknown }>) => void,
    options?: boolean | AddEventListenerOptions,
  ) => void) &
    HTMLElement['addEventListener'];

  readonly #words = new WordsController(this);
  /** What the user has typed since the list opened. */
  #typed?: string;
  #needsLongList = false;
  #shortList?: DrawnList;
  #longList?: LongList;
  #chips?: Chips;

  readonly #overlay: OverlayController = new OverlayController(this, {
    kind: (): OverlayKind => 'popup',
    anchor: (): HTMLElement | undefined => this.#frame,
    place: async (surface, signal): Promise<void> => {
      this.form?.addEventListener('submit', () => this.#takeTyped(), { capture: true, signal });
      await dropDownCode.module?.placeDropDown(
        surface,
        this.#frame as HTMLElement,
        signal,
        this.#overlay.close,
      );
      if (!signal.aborted) this.drawList(true);
    },
    moveFocus: (): boolean => {
      this.control?.focus({ preventScroll: true });
      return true;
    },
    owns: (path): boolean => path.includes(this),
    dismiss: (reason): void => this.#dismiss(reason),
    finish: (): void => undefined,
    onLoadFailure: (): void => this.#onLoadFailure(),
  });

  constructor() {
    super();
    keepAboveKeyboard(this);
    onFocusMovedAway(this, () => this.#dismiss('outside'));
    // Safari gives a button no focus, and its form must still get what was typed.
    this.addEventListener('focusout', () => {
      if (this.allowCustomValue && this.ownerDocument.hasFocus() && !this.updating)
        this.#takeTyped();
    });
  }

  /** Whether it is waiting for a data source, or for a long sort or filter. */
  get loading(): boolean {
    return !!this.#itemList?.isLoading;
  }

  /** Opens the list. */
  show(): void {
    this.open = !this.isDisabled;
  }

  /** Closes the list, unless `u-closing` is cancelled. */
  close(): void {
    this.#overlay.requestClose('script');
  }

  /** Asks the data source again, now or when the list next opens. */
  reload(): void {
    this.#itemList?.reload();
  }

  protected override get isListOpen(): boolean {
    return this.open;
  }

  protected override get shownOptions(): HTMLElement[] {
    const wanted = withoutCaseOrAccents((this.#typed ?? this.filterText).trim());
    const all = this.hasItems ? [] : super.shownOptions;
    const matches = (option: HTMLElement): boolean =>
      withoutCaseOrAccents(`${textOf(option)} ${subtitleOf(option)}`).includes(wanted);
    return wanted ? all.filter(matches) : all;
  }

  protected override get rows(): ShownRows {
    return this.#itemList?.rows ?? super.rows;
  }

  protected override get activeElement(): HTMLElement | undefined {
    return this.#longList ? this.#longList.activeElement : super.activeElement;
  }

  protected override get validator(): Validator | null {
    return this.#itemList?.validator ?? super.validator;
  }

  protected override get descriptions(): Element[] {
    return [...this.renderRoot.querySelectorAll('#chosen'), ...super.descriptions];
  }

  protected override resetValue(): void {
    this.#typed = undefined;
    super.resetValue();
  }

  protected override setListOpen(isListOpen: boolean): void {
    if (isListOpen) this.show();
    else this.#overlay.requestClose('choice');
  }

  protected override commit(option: HTMLElement | undefined): void {
    const item = option && this.#itemList?.itemOf(option);
    if (item !== undefined) this.#commitItem(item);
    else if (!option || !this.hasItems) this.#commit(option && ((): void => this.pick(option)));
    if (option && this.multiple && !this.hasItems) this.activate(option);
  }

  protected override onKey(event: KeyboardEvent): boolean {
    const { key } = event;
    if (this.#chips?.onKey(event)) return true;
    if (key === 'Tab' && this.open) {
      const { rows } = this;
      if (this.multiple) this.#dismiss('outside');
      else rows.commit(rows.active);
    }
    if (key === 'Enter' && this.open && this.#itemList?.takesEnter()) return true;
    if (!this.#isEditable) return super.onKey(event);
    if (key === 'Enter' && !this.open) {
      submitImplicitly(this.form);
      return true;
    }
    // Other keys edit the text.
    return /^(Arrow(Up|Down)|Page\w+|Enter)$/.test(key) && super.onKey(event);
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (this.open && this.isDisabled) this.open = false;
    super.willUpdate(changed);
    if (!this.open) this.#typed = undefined;
    else if (changed.has('open') && this.#typed === undefined)
      this.activeOption = this.selectedOptions[0];
    if (this.isHydrated) this.#fetchCode();
    this.#longList?.load(this.hasItems, this.#typed, this.modelEdition);
  }

  protected renderControl(): TemplateResult {
    const chips = this.#chips;
    return html`
      <div part="frame" @click=${this.#onFrameClick}>
        <div class="entry">
          ${this.#isEditable ? this.#renderInput() : this.#renderBox()}${chips?.render()}
        </div>
        ${chips?.renderClear()}
        <div class="chevron"></div>
      </div>
      ${this.#hasDropDown ? this.#renderDropDown() : nothing}
    `;
  }

  protected override firstUpdated(): void {
    // The user may be typing into what a server rendered.
    const typed = this.renderRoot.querySelector<HTMLInputElement>('input:focus')?.value;
    if (typed) queueMicrotask(() => this.#filterBy(typed));
    super.firstUpdated();
  }

  protected override updated(changed: PropertyValues): void {
    const shown = this.#typed ?? (this.multiple ? '' : this.currentText);
    const input = this.control as HTMLInputElement;
    if (this.#isEditable && input.value !== shown) input.value = shown;
    super.updated(changed);
  }

  protected drawList(isNewLayout = false): void {
    (this.#needsLongList ? this.#longList : this.#shortList)?.draw(this.listState, isNewLayout);
  }

  get #isEditable(): boolean {
    return this.filterable || this.allowCustomValue;
  }

  get #itemList(): LongList['items'] {
    return this.#longList?.items;
  }

  get #hasDropDown(): boolean {
    const hasList = !this.#needsLongList || !!this.#longList;
    return !!this.#overlay.presentation && !!dropDownCode.module && hasList;
  }

  get #frame(): HTMLElement | undefined {
    return this.shadowRoot?.querySelector<HTMLElement>('[part=frame]') ?? undefined;
  }

  #fetchCode(): void {
    const onFailure = (): void => this.#onLoadFailure();
    const words = this.#words;
    const dropDown = this.open && dropDownCode.for(this, onFailure);
    if (dropDown) this.#shortList ??= dropDown.prepareDropDown(this);
    // Once it is long it stays so, since the user may be scrolling it as the options change.
    this.#needsLongList ||= this.hasItems || (this.open && this.options.length > mostDrawnOptions);
    const long = this.#needsLongList && longListCode.for(this, onFailure);
    if (long) {
      this.#longList ??= new long.LongList(this, words, {
        pick: (item): void => this.pickItem(item),
        commit: (item): void => this.#commitItem(item),
        learn: (item): void => this.learnItem(item),
        onChange: (): void => this.fire('input', 'change'),
      });
    }
    const chips = (this.multiple || this.hasClearButton) && chipsCode.for(this);
    if (chips) this.#chips ??= new chips.Chips(this, words, (values) => this.#keep(values));
  }

  #renderBox(): TemplateResult {
    return html`
      <div
        part="control"
        role="combobox"
        aria-expanded=${this.open}
        aria-controls=${ifDefined(this.#hasDropDown ? 'list' : undefined)}
        aria-required=${this.required}
        aria-disabled=${this.isDisabled}
        tabindex=${ifDefined(this.isDisabled ? undefined : 0)}
      >
        ${this.renderCurrent(renderIcon)}
      </div>
    `;
  }

  #renderInput(): TemplateResult {
    return html`
      <input
        part="control"
        role="combobox"
        aria-expanded=${this.open}
        aria-controls=${ifDefined(this.#hasDropDown ? 'list' : undefined)}
        aria-autocomplete="list"
        aria-required=${this.required}
        autocomplete="off"
        spellcheck="false"
        placeholder=${this.multiple && this.values.length > 0 ? '' : this.placeholder}
        ?disabled=${this.isDisabled}
        @input=${this.#onFilter}
      />
    `;
  }

  #renderDropDown(): TemplateResult | undefined {
    loadScrollView(this);
    return dropDownCode.module?.renderDropDown({
      words: this.#words,
      isMultiple: this.multiple,
      isEmpty: this.open && (this.#itemList?.count ?? this.shownOptions.length) === 0,
      content: this.#longList?.render(),
      status: this.#itemList?.renderStatus(),
    });
  }

  readonly #onFrameClick = (event: MouseEvent): void => {
    if (event.defaultPrevented) return;
    const isInText = this.#isEditable && event.target === this.control;
    if (!this.open && isInText) (this.control as HTMLInputElement).select();
    if (!this.open) this.show();
    else if (!isInText) this.#dismiss('outside');
  };

  /** The typing is not a change of value, so its event stays inside. */
  readonly #onFilter = (event: Event): void => {
    event.stopPropagation();
    const filterText = (event.target as HTMLInputElement).value;
    this.#filterBy(filterText);
    emit(this, 'u-filter-changed', { filterText });
  };

  #dismiss(reason: Dismissal): void {
    if (reason === 'outside') this.#takeTyped();
    this.#overlay.requestClose(reason);
  }

  /** Closes a list that failed to load, so that keys cannot choose unseen. Typed text is kept for a retry. */
  #onLoadFailure(): void {
    if (this.#typed === undefined) this.#overlay.close();
  }

  #commitItem(item: OptionItem | undefined): void {
    this.#commit(item === undefined ? undefined : (): void => this.pickItem(item));
  }

  /** Ends with a choice, or else with what was typed. A list for several choices stays open for the next. */
  #commit(choose: (() => void) | undefined): void {
    const staysOpen = this.multiple && (choose ?? this.#typed);
    if (!choose) this.#takeTyped();
    if (!staysOpen) this.setListOpen(false);
    else if (choose) this.#typed = undefined;
    choose?.();
  }

  /** Deleting all the text clears the choice, where there may be none. Other text may name an option, or be a value. */
  #takeTyped(): void {
    const typed = this.#typed?.trim();
    const canBeEmpty = this.placeholder || this.hasClearButton || this.allowCustomValue;
    if (typed === '' && canBeEmpty && !this.multiple) this.#keep([]);
    if (!typed || (this.multiple && !this.allowCustomValue)) return;

    const atHand = this.#itemList?.atHand ?? this.shownOptions.map(rowOfOption);
    const known = ([...this.selectedItems, ...atHand] as OptionItem[]).find((item) =>
      isTyped(item, typed),
    );
    if (known === undefined) this.#itemList?.awaitMatch(typed);
    if (known === undefined && !this.allowCustomValue) return;
    const { value, disabled } = rowOfItem(known ?? typed);
    this.#typed = undefined;
    if (disabled || this.values.includes(value)) this.requestUpdate();
    else this.pickItem(known ?? { value, text: value });
  }

  /** Leaves only some of the values chosen, for the user. */
  #keep(values: string[]): void {
    if (values.length === this.values.length) return;
    if (!this.multiple) this.#typed = undefined;
    this.values = values;
    this.fire('input', 'change');
  }

  #filterBy(text: string): void {
    this.#typed = text;
    // Otherwise the user could not enter a text that is the start of an option's.
    const suggests = text && !this.allowCustomValue;
    this.activeOption = suggests ? this.shownOptions.find(isEnabled) : undefined;
    this.show();
    this.requestUpdate();
  }
}

declare global {
  interface HTMLElementEventMap {
    'u-filter-changed': CustomEvent<{ filterText: string }>;
  }
}
