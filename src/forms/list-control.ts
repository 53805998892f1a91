import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { integerFrom, text } from '../core/property-types.js';
import { property } from '../core/property.js';
import { ChoiceControl } from './choice-control.js';
import { isImeKey } from './on-enter.js';
import { isEnabled, textOf } from './option-data.js';
import { optionAt, OptionList } from './option-list.js';

/** The base of choices with a list that opens: the combo box and the option selector. */
export abstract class ListControl extends ChoiceControl {
  /** What to show while nothing is chosen. With this, the first option is not the default. */
  @property(text) placeholder = '';

  /** The most options to show before the list scrolls. With 0, only the window limits it. */
  @property(integerFrom(0)) maximumVisibleItems = 0;

  protected readonly list = new OptionList();
  #revealed?: HTMLElement;

  constructor() {
    super();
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

  /** The text of the chosen option. */
  get currentText(): string {
    const [first] = this.selectedOptions;
    return first ? textOf(first) : '';
  }

  /** Whether the list is showing. */
  protected abstract get isListed(): boolean;

  protected abstract setListed(isListed: boolean): void;

  protected override get choosesFirst(): boolean {
    return super.choosesFirst && !this.placeholder;
  }

  protected get shownOptions(): HTMLElement[] {
    return this.options.filter(({ hidden }) => !hidden);
  }

  protected get scroller(): HTMLElement | null {
    return this.shadowRoot?.querySelector('u-scroll-view') ?? null;
  }

  /** The keys of a list that is only chosen from. Says whether the key was used. */
  protected onKey(event: KeyboardEvent): boolean {
    const { list, shownOptions, isListed } = this;
    const { key, altKey } = event;
    if (list.isTyping(event)) {
      const found = list.search(
        event,
        shownOptions,
        isListed ? list.active : this.selectedOptions[0],
      );
      if (found && isListed) this.activate(found);
      else if (found) this.pick(found);
      return true;
    }
    if (!isListed) {
      if (!/^(Arrow(Up|Down)|Enter| |Home|End)$/.test(key)) return false;
      this.setListed(true);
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
    this.setListed(false);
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

  protected override updated(changed?: PropertyValues): void {
    const { list, control, scroller } = this;
    if (this.isListed) {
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

  #onClick(event: MouseEvent): void {
    const option = optionAt(event);
    if (this.isDisabled || event.defaultPrevented) return;
    // A label around the control would click it again.
    if (option) event.preventDefault();
    if (option && isEnabled(option)) this.commit(option);
  }
}
