import {
  html,
  type nothing,
  type CSSResultGroup,
  type PropertyValues,
  type TemplateResult,
} from 'lit';
import { ifDefined } from 'lit/directives/if-defined.js';
import { flag, text } from '../../core/property-types.js';
import { property } from '../../core/property.js';
import { beforePaint } from '../../dom/layout-queue.js';
import { ResizeWatcher } from '../../dom/resize-watcher.js';
import { choiceStyles } from '../../forms/choice.styles.js';
import { DrawnList } from '../../forms/drawn-list.js';
import { findLabels } from '../../forms/find-labels.js';
import { ListControl } from '../../forms/list-control.js';
import { isEnabled } from '../../forms/option-data.js';
import { shareError } from '../../forms/share-error.js';
import { renderIcon } from '../icon/on-demand.js';
import '../option/define.js';
import { loadScrollView } from '../scroll-view/on-demand.js';
import { styles } from './option-selector.styles.js';

/**
 * A list of `<u-option>`s that shows the chosen one, and expands in place to show them all.
 *
 * @slot - The options.
 * @csspart caption - The label, when `text` gives it.
 * @csspart frame - The box.
 * @csspart control - What has the focus inside it.
 * @csspart icon - The icon of the chosen option.
 * @csspart list - The column of options.
 */
export class OptionSelector extends ListControl {
  static override styles: CSSResultGroup = [choiceStyles, styles];

  /** Another name for `labelText`, with more room below it. */
  @property(text) text = '';

  /** Keeps every option in view. */
  @property(flag) expanded = false;

  /** Lets several be chosen, and keeps every option in view. */
  @property(flag) multiple = false;

  readonly #list = new DrawnList(this);
  // Options have no height until they have rendered, and while the list is hidden.
  readonly #refit = beforePaint(() => this.#list.fit(this.listState));
  readonly #sizes = new ResizeWatcher(() => requestAnimationFrame(this.#refit));
  #isOpen = false;
  #awaitingRelease?: AbortController;

  constructor() {
    super();
    this.addEventListener('focusin', () => {
      if (!this.isListOpen || this.activeOption) return;
      // Scrolling during a press would move the option away from the pointer.
      const isByKey = this.control?.matches(':focus-visible') && !this.matches(':active');
      if (!isByKey) this.#list.revealed = this.#startingOption;
      this.activate(this.#startingOption);
    });
    this.addEventListener('focusout', () => this.#closeAfterPress());
    this.addEventListener('pointerenter', () => loadScrollView(this));
  }

  /** Whether every option is in view now. */
  get currentlyExpanded(): boolean {
    return this.isListOpen;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (this.hasUpdated) this.#watchList();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    if (this.#awaitingRelease?.signal.aborted === false) this.setListOpen(false);
    this.#awaitingRelease?.abort();
    this.#sizes.watch();
  }

  protected override get isMultiple(): boolean {
    return this.multiple;
  }

  protected override get isListOpen(): boolean {
    return this.#staysOpen || this.#isOpen;
  }

  protected override get nameSources(): Node[] {
    return [...findLabels(this), ...this.renderRoot.querySelectorAll('.above')];
  }

  protected override setListOpen(isListOpen: boolean): void {
    if (this.#staysOpen || isListOpen === this.#isOpen) return;
    this.#isOpen = isListOpen;
    if (isListOpen) loadScrollView(this);
    this.activate(isListOpen ? this.#startingOption : undefined);
  }

  protected override commit(option: HTMLElement | undefined): void {
    this.activeOption = option;
    super.commit(option);
  }

  protected override onKey(event: KeyboardEvent): boolean {
    if (event.key === 'Escape' && this.#isOpen) {
      this.setListOpen(false);
      return true;
    }
    const wasUsed = super.onKey(event);
    const active = this.activeOption;
    if (!wasUsed || !active) return wasUsed;
    // In a list that is always open, as in a native one, the choice follows the keys.
    if (this.expanded && !this.multiple) this.pick(active);
    active.scrollIntoView({ block: 'nearest' });
    return true;
  }

  protected override renderLabel(): TemplateResult | typeof nothing {
    const isCaption = this.text && !this.labelText;
    return isCaption ? super.renderLabel(this.text, 'label caption') : super.renderLabel();
  }

  protected renderControl(): TemplateResult {
    return html`
      <div part="frame" class=${this.isListOpen ? 'open' : ''}>
        ${this.#staysOpen ? this.#renderList() : this.#renderCollapsible()}
      </div>
    `;
  }

  protected override updated(changed?: PropertyValues): void {
    if (!this.isListOpen) this.#list.revealed = undefined;
    this.#watchList();
    shareError(this, this.#staysOpen ? this.shownError : '', () => this.shownOptions);
    super.updated(changed);
  }

  protected drawList(): void {
    this.#list.draw(this.listState);
  }

  #watchList(): void {
    const isLimited = this.isConnected && this.isListOpen && this.maximumVisibleItems > 0;
    this.#sizes.watch(isLimited ? this.renderRoot.querySelectorAll('[part=list]') : []);
    if (isLimited) this.#refit();
  }

  get #staysOpen(): boolean {
    return this.expanded || this.multiple;
  }

  get #startingOption(): HTMLElement | undefined {
    return this.selectedOptions[0] ?? this.shownOptions.find(isEnabled);
  }

  get #tabIndex(): number | undefined {
    return this.isDisabled ? undefined : 0;
  }

  #renderList(): TemplateResult {
    return html`
      <div
        part="control"
        role="listbox"
        aria-multiselectable=${this.multiple}
        aria-required=${this.required}
        aria-disabled=${this.isDisabled}
        tabindex=${ifDefined(this.#tabIndex)}
      >
        <u-scroll-view role="none" @scroll=${(): void => loadScrollView(this)}>
          <div part="list"><slot></slot></div>
        </u-scroll-view>
      </div>
    `;
  }

  #renderCollapsible(): TemplateResult {
    return html`
      <div
        part="control"
        role="combobox"
        aria-expanded=${this.#isOpen}
        aria-controls="list"
        aria-required=${this.required}
        aria-disabled=${this.isDisabled}
        tabindex=${ifDefined(this.#tabIndex)}
        @click=${(): void => this.setListOpen(!this.isDisabled)}
      >
        ${this.renderCurrent(renderIcon)}
        <div class="chevron"></div>
      </div>
      <u-scroll-view id="list" role="listbox" tabindex="-1">
        <div part="list"><slot></slot></div>
      </u-scroll-view>
    `;
  }

  /** Collapsing moves the content below, so wait until the press that took the focus has ended. */
  #closeAfterPress(): void {
    this.#awaitingRelease?.abort();
    const waiting = (this.#awaitingRelease = new AbortController());
    const close = (): void => {
      waiting.abort();
      setTimeout(() => {
        if (!this.matches(':focus-within')) this.setListOpen(false);
      });
    };
    for (const type of this.#isOpen ? ['pointerup', 'pointercancel', 'keyup'] : []) {
      this.ownerDocument.addEventListener(type, close, { capture: true, signal: waiting.signal });
    }
  }
}
