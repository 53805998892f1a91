import { html, isServer, type CSSResultGroup, type TemplateResult } from 'lit';
import { itemForKey } from '../../a11y/roving-tab-stop.js';
import { ToggleControl } from '../../forms/toggle-control.js';
import { toggleSurface, toggleStyles } from '../../forms/toggle.styles.js';
import type { RadioGroup } from '../radio-group/radio-group.js';
import { groupOf, radiosUnder } from './find-radios.js';
import { renumber } from './numbering.js';
import { RadioSet } from './radio-set.js';
import { styles } from './radio.styles.js';

/** The properties that the rest of a set, or the group, depends on. */
const sharedProperties: readonly unknown[] = ['name', 'value', 'required'];

/**
 * One of several choices: those in the same `<u-radio-group>`, or else those with the same `name`.
 *
 * @slot - The label, after any given by `text`.
 * @csspart control - The native input, which has the shape and colours.
 * @csspart mark - The dot.
 * @csspart label - The box around the label.
 */
export class Radio extends ToggleControl {
  static override styles: CSSResultGroup = [toggleStyles, styles];
  /** @internal */
  static override styleSurface = toggleSurface;

  /** The set and the group that it was last seen in, which must hear when it leaves. */
  #set?: RadioSet;
  #group: RadioGroup | null = null;
  #hasFocus = false;
  #isMissing = false;

  constructor() {
    super();
    this.addEventListener('keydown', (event) => this.#onKeyDown(event));
    for (const type of ['focusin', 'focusout']) {
      this.addEventListener(type, () => {
        this.#hasFocus = type === 'focusin';
        this.#set?.update(this, this.#hasFocus);
      });
    }
  }

  /** @internal */
  get set(): RadioSet | undefined {
    return this.#set;
  }

  /** @internal */
  get isUsable(): boolean {
    return !this.isDisabled;
  }

  /**
   * Joins the set that it now belongs to, and tells that and its group of its state.
   *
   * @internal
   */
  regroup(): void {
    if (isServer as boolean) return;
    const [formerSet, formerGroup] = [this.#set, this.#group];
    const wasChosen = formerSet?.chosen === this;
    const group = (this.#group = groupOf(this));
    const set = (this.#set = this.#findSet());
    if (set !== formerSet) {
      formerSet?.delete(this);
      if (formerSet) renumber(formerSet);
      renumber(set);
    }
    set.update(this, this.#hasFocus);
    if (group !== formerGroup) {
      this.requestUpdate();
      if (wasChosen) formerGroup?.requestUpdate();
    }
    if (wasChosen || this.isOn || group?.awaits(this)) group?.requestUpdate();
  }

  /**
   * Goes on or off for its set or its group, which does not count as being set by a script.
   *
   * @internal
   */
  follow(isOn: boolean): void {
    if (isOn !== this.isOn) super.turn(isOn);
    this.#set?.update(this, this.#hasFocus);
  }

  /** @internal */
  showSet(): void {
    const { tabStop = this, isMissing = false } = this.#set ?? {};
    if (this.control) this.control.tabIndex = tabStop === this ? 0 : -1;
    if (isMissing === this.#isMissing) return;
    this.#isMissing = isMissing;
    this.requestUpdate();
  }

  /** @internal */
  showPosition(position: number, size: number): void {
    Object.assign(this.control ?? {}, { ariaPosInSet: position, ariaSetSize: size });
  }

  override connectedCallback(): void {
    this.regroup();
    super.connectedCallback();
    // It may have moved within its set.
    if (this.#set) renumber(this.#set);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#hasFocus = false;
    this.regroup();
  }

  /** @internal */
  override formAssociatedCallback(): void {
    this.regroup();
    super.formAssociatedCallback();
  }

  /** @internal */
  override formDisabledCallback(): void {
    super.formDisabledCallback();
    this.regroup();
  }

  protected override get isDisabled(): boolean {
    return super.isDisabled || (this.isHydrated && !!this.#group?.disabled);
  }

  protected override get formValue(): string | null {
    return this.#group?.name ? null : super.formValue;
  }

  protected override get formState(): string | null {
    return this.#group?.name ? null : super.formState;
  }

  protected override turn(isOn: boolean): void {
    if (isOn) this.#gatherOutsidePage();
    if (this.isDirty && (isOn || this.isOn)) this.#group?.yieldToRadios();
    super.turn(isOn);
    this.regroup();
  }

  protected override activate(): (() => void) | undefined {
    if (this.checked) return undefined;
    this.#gatherOutsidePage();
    const previous = this.#set?.chosen;
    this.checked = true;
    return () => ((previous ?? this).checked = !!previous);
  }

  protected renderControl(): TemplateResult {
    // A native radio button without a name is never missing.
    return html`
      <input
        part="control"
        type="radio"
        name="radio"
        aria-labelledby="label"
        ?checked=${this.checked}
        ?disabled=${this.isDisabled}
        ?required=${this.isHydrated && this.#isMissing}
      />
      <svg part="mark" viewBox="0 0 16 16" aria-hidden="true"><circle cx="8" cy="8" r="2.5" /></svg>
    `;
  }

  override requestUpdate(...args: Parameters<ToggleControl['requestUpdate']>): void {
    super.requestUpdate(...args);
    if (this.hasUpdated && sharedProperties.includes(args[0])) this.regroup();
  }

  protected override firstUpdated(): void {
    super.firstUpdated();
    this.showSet();
    if (this.#set) renumber(this.#set);
  }

  #findSet(): RadioSet {
    if (this.#group) return RadioSet.of(this.#group);
    return RadioSet.of(this.name ? (this.form ?? this.getRootNode()) : this, this.name);
  }

  /** Outside the page, no callback says that radio buttons have come together or parted. */
  #gatherOutsidePage(): void {
    if (this.isConnected || !this.isHydrated) return;
    const others = [...(this.#set?.members ?? []), ...radiosUnder(this.getRootNode())];
    for (const radio of others) radio.regroup();
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (event.composedPath()[0] !== this.control || event.defaultPrevented) return;
    const usable = radiosUnder(this.getRootNode()).filter(
      (radio) => radio.#set === this.#set && !radio.isDisabled && radio.checkVisibility(),
    );
    const next =
      itemForKey(event, usable, this, 'vertical') ?? itemForKey(event, usable, this, 'horizontal');
    if (!next) return;
    event.preventDefault();
    next.focus();
    if (!next.checked) next.click();
  }
}
