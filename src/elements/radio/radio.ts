import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { isServer } from '../../dom/is-server.js';
import { ToggleControl } from '../../forms/toggle-control.js';
import { toggleSurface, toggleStyles } from '../../forms/toggle.styles.js';
import { groupOf, RadioSet, radiosUnder, renumber, type RadioGroupHost } from './radio-set.js';
import { styles } from './radio.styles.js';

/** The properties that the rest of a set, or the group, depends on. */
const sharedProperties: readonly unknown[] = ['name', 'value', 'required'];

/**
 * One of several choices: those in the same `<u-radio-group>`, or else those with the same `name`.
 *
 * @slot - The label, after any given by `text`.
 * @csspart control - The native input, which has the shape and colours.
 * @csspart mark - The dot.
 */
export class Radio extends ToggleControl {
  static override styles: CSSResultGroup = [toggleStyles, styles];
  /** @internal */
  static override styleSurface = toggleSurface;

  /** The set and the group that it was last seen in, which must hear when it leaves. */
  #set?: RadioSet;
  #group: RadioGroupHost | null = null;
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
    if (isServer) return;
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
    if (wasChosen || this.isOn || group?.awaits(this.value)) group?.requestUpdate();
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
    const { tabStop, isMissing = false } = this.#set ?? {};
    // While none is on or has the focus, each is a tab stop.
    if (this.control) this.control.tabIndex = tabStop?.tabIndexOf(this, this) ?? 0;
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
    if (isOn) this.#regroupIfDetached();
    if (this.isDirty && (isOn || this.isOn)) this.#group?.dropWantedValue();
    super.turn(isOn);
    this.regroup();
  }

  protected override activate(): (() => void) | undefined {
    if (this.checked) return undefined;
    this.#regroupIfDetached();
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

  /** In a detached tree, no callback fires when radio buttons are added or removed. */
  #regroupIfDetached(): void {
    if (this.isConnected || !this.isHydrated) return;
    const others = [...(this.#set?.members ?? []), ...radiosUnder(this.getRootNode())];
    for (const radio of others) radio.regroup();
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (event.composedPath()[0] !== this.control || event.defaultPrevented) return;
    const usable = radiosUnder(this.getRootNode()).filter(
      (radio) => radio.set === this.#set && radio.isUsable && radio.checkVisibility(),
    );
    const next = this.#set?.tabStop.moveFocus(event, usable, this);
    if (next && !next.checked) next.click();
  }
}
