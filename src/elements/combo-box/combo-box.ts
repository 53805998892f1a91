import { html, nothing, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { ifDefined } from 'lit/directives/if-defined.js';
import { withoutCaseOrAccents } from '../../a11y/type-ahead.js';
import { flag } from '../../core/property-types.js';
import { property } from '../../core/property.js';
import { choiceStyles } from '../../forms/choice.styles.js';
import { fieldSurface } from '../../forms/field.styles.js';
import { submitImplicitly } from '../../forms/implicit-submission.js';
import { keepAboveKeyboard } from '../../forms/keep-above-keyboard.js';
import { ListControl } from '../../forms/list-control.js';
import { isEnabled, subtitleOf, textOf } from '../../forms/option-data.js';
import { WordsController } from '../../i18n/words-controller.js';
import { OverlayController, type OverlayKind } from '../../overlay/overlay-controller.js';
import { overlayStyles } from '../../overlay/overlay.styles.js';
import type { Dismissal } from '../../overlay/stack.js';
import { renderIcon } from '../icon/on-demand.js';
import '../option/define.js';
import { loadScrollView } from '../scroll-view/on-demand.js';
import { styles } from './combo-box.styles.js';
import { dropDownCode } from './on-demand.js';

/**
 * A drop-down list of `<u-option>`s, which acts in a form as a `<select>` does.
 *
 * @slot - The options.
 * @csspart frame - The closed box.
 * @csspart control - What has the focus inside it.
 * @csspart panel - The box of the drop-down.
 * @csspart icon - The icon of the chosen option.
 * @csspart list - The column of options.
 * @fires {CustomEvent<null>} u-opened - The list has opened.
 * @fires {CustomEvent<{ reason: string, result: string | null }>} u-closing - The list is about to close. Cancel this to keep it open.
 * @fires {CustomEvent<{ result: string | null }>} u-closed - The list has closed.
 */
export class ComboBox extends ListControl {
  static override styles: CSSResultGroup = [overlayStyles, choiceStyles, styles];
  /** @internal */
  static override styleSurface = fieldSurface;

  /** Whether the list is open. */
  @property(flag) open = false;

  /** Lets the user type, which leaves only the options that contain the text. */
  @property(flag) filterable = false;

  readonly #words = new WordsController(this);
  /** What the user has typed since the list opened. */
  #filter?: string;

  readonly #overlay: OverlayController = new OverlayController(this, {
    kind: (): OverlayKind => 'popup',
    anchor: (): HTMLElement | undefined => this.#frame,
    place: async (surface, signal): Promise<void> => {
      await dropDownCode.module?.placeDropDown(
        surface,
        this.#frame as HTMLElement,
        signal,
        this.#overlay.close,
      );
      this.fitList(true);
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
    this.addEventListener('focusout', ({ relatedTarget }) => {
      if (relatedTarget && !this.contains(relatedTarget as Node)) this.#dismiss('outside');
    });
  }

  /** Opens the list. */
  show(): void {
    this.open = !this.isDisabled;
  }

  /** Closes the list, unless `u-closing` is cancelled. */
  close(): void {
    this.#overlay.requestClose('script');
  }

  protected override get isListOpen(): boolean {
    return this.open;
  }

  protected override get shownOptions(): HTMLElement[] {
    const wanted = withoutCaseOrAccents(this.#filter?.trim() ?? '');
    const all = super.shownOptions;
    const matches = (option: HTMLElement): boolean =>
      withoutCaseOrAccents(`${textOf(option)} ${subtitleOf(option)}`).includes(wanted);
    return wanted ? all.filter(matches) : all;
  }

  protected override setListOpen(isListOpen: boolean): void {
    if (isListOpen) this.show();
    else this.#overlay.requestClose('choice');
  }

  protected override commit(option: HTMLElement | undefined): void {
    if (!option) this.#clearIfEmptied();
    super.commit(option);
  }

  protected override onKey(event: KeyboardEvent): boolean {
    const { key } = event;
    if (key === 'Tab' && this.open) this.commit(this.list.active);
    if (!this.filterable) return super.onKey(event);
    if (key === 'Enter' && !this.open) {
      submitImplicitly(this.form);
      return true;
    }
    // Other keys edit the text.
    return /^(Arrow(Up|Down)|Page\w+|Enter)$/.test(key) && super.onKey(event);
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (this.open && this.isDisabled) this.open = false;
    if (this.open && this.isHydrated) dropDownCode.for(this, () => this.#onLoadFailure());
    if (!this.open) this.#filter = undefined;
    else if (changed.has('open') && this.#filter === undefined)
      this.list.active = this.selectedOptions[0];
  }

  protected override render(): TemplateResult {
    return html`
      <div part="frame" @click=${this.#onFrameClick}>
        ${this.filterable ? this.#renderInput() : this.#renderBox()}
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
    const { control } = this;
    const shown = this.#filter ?? this.currentText;
    const input = control as HTMLInputElement;
    if (this.filterable && input.value !== shown) input.value = shown;
    super.updated(changed);
  }

  get #hasDropDown(): boolean {
    return !!this.#overlay.presentation && !!dropDownCode.module;
  }

  get #frame(): HTMLElement | undefined {
    return this.shadowRoot?.querySelector<HTMLElement>('[part=frame]') ?? undefined;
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
        placeholder=${this.placeholder}
        ?disabled=${this.isDisabled}
        @input=${this.#onFilter}
      />
    `;
  }

  #renderDropDown(): TemplateResult {
    loadScrollView(this);
    const isEmpty = this.open && this.shownOptions.length === 0;
    return html`
      <div class="surface" popover="manual">
        <div part="panel">
          <u-scroll-view id="list" role="listbox" tabindex="-1" ?hidden=${isEmpty}>
            <div part="list"><slot></slot></div>
          </u-scroll-view>
          <div role="status" class=${isEmpty ? 'empty' : ''}>
            ${isEmpty ? this.#words.get('noMatches') : nothing}
          </div>
        </div>
      </div>
    `;
  }

  readonly #onFrameClick = (event: MouseEvent): void => {
    const isInText = this.filterable && event.target === this.control;
    if (!this.open && isInText) (this.control as HTMLInputElement).select();
    if (!this.open) this.show();
    else if (!isInText) this.#overlay.requestClose('outside');
  };

  /** The typing is not a change of value, so its event stays inside. */
  readonly #onFilter = (event: Event): void => {
    event.stopPropagation();
    this.#filterBy((event.target as HTMLInputElement).value);
  };

  #dismiss(reason: Dismissal): void {
    if (reason === 'outside') this.#clearIfEmptied();
    this.#overlay.requestClose(reason);
  }

  /** Closes a list that failed to load, so that keys cannot choose unseen. Typed text is kept for a retry. */
  #onLoadFailure(): void {
    if (this.#filter === undefined) this.#overlay.close();
  }

  /** Deleting all the text clears the choice, if there is a placeholder to show instead. */
  #clearIfEmptied(): void {
    if (this.#filter?.trim() !== '' || !this.placeholder || this.selectedIndex < 0) return;
    this.selectedIndex = -1;
    this.announce('input', 'change');
  }

  #filterBy(text: string): void {
    this.#filter = text;
    this.list.active = text ? this.shownOptions.find(isEnabled) : undefined;
    this.show();
    this.requestUpdate();
  }
}
