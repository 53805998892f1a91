import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { itemForKey } from '../../controllers/focus/list-keys.js';
import { ToggleControl } from '../../controllers/forms/toggle-control.js';
import { toggleStyles } from '../../styles/toggle.styles.js';
import type { RadioGroup } from '../radio-group/radio-group.js';
import { groupOf, setOf } from './radio-set.js';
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

  /** The set and the group that it was last seen in, which must hear when it leaves. */
  #set: readonly Radio[] = [];
  #group: RadioGroup | null = null;
  #hasFocus = false;
  #isMissing = false;

  constructor() {
    super();
    this.addEventListener('keydown', (event) => this.#onKeyDown(event));
    for (const type of ['focusin', 'focusout']) {
      this.addEventListener(type, () => {
        this.#hasFocus = type === 'focusin';
        Radio.#arrange(this.#set);
      });
    }
  }

  /** Tells each member of a set what a native radio button would know of the others. */
  static #arrange(set: readonly Radio[]): void {
    const chosen = set.find((radio) => radio.isOn);
    const tabStop = set.find((radio) => radio.#hasFocus) ?? (chosen?.isDisabled ? null : chosen);
    const isMissing = !chosen && set.some((radio) => radio.required);
    set.forEach((radio, index) => {
      radio.#set = set;
      Object.assign(radio.control ?? {}, {
        tabIndex: !tabStop || tabStop === radio ? 0 : -1,
        ariaPosInSet: index + 1,
        ariaSetSize: set.length,
      });
      if (radio.#isMissing === isMissing) return;
      radio.#isMissing = isMissing;
      radio.requestUpdate();
    });
  }

  /**
   * Makes radio buttons follow their group, which has chosen one of them or none.
   *
   * @internal
   */
  static follow(group: RadioGroup, set: readonly Radio[], chosen: Radio | undefined): void {
    for (const radio of set) {
      const isOn = radio === chosen;
      const isStale = radio.isOn !== isOn || radio.#group !== group;
      radio.isOn = isOn;
      radio.#group = group;
      if (isStale) radio.requestUpdate();
    }
    Radio.#arrange(set);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#regroup();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#hasFocus = false;
    // A group that leaves the page takes its set along.
    if (!this.#group?.contains(this)) this.#regroup();
  }

  /** @internal */
  override formAssociatedCallback(): void {
    super.formAssociatedCallback();
    this.#regroup();
  }

  /** @internal */
  override formDisabledCallback(disabled: boolean): void {
    super.formDisabledCallback(disabled);
    Radio.#arrange(this.#set);
  }

  protected override get isDisabled(): boolean {
    return super.isDisabled || (this.seesPage && !!this.#group?.disabled);
  }

  protected override get formValue(): string | null {
    return this.#group?.name ? null : super.formValue;
  }

  protected override get formState(): string | null {
    return this.#group?.name ? null : super.formState;
  }

  protected override turn(isOn: boolean): void {
    if (this.isDirty && (isOn || this.isOn)) this.#group?.yieldToRadios();
    super.turn(isOn);
    this.#regroup();
  }

  protected override activate(): (() => void) | undefined {
    if (this.checked) return undefined;
    const previous = setOf(this).find((radio) => radio.checked);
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
        ?required=${this.seesPage && this.#isMissing}
      />
      <svg part="mark" viewBox="0 0 16 16" aria-hidden="true"><circle cx="8" cy="8" r="2.5" /></svg>
    `;
  }

  override requestUpdate(...args: Parameters<ToggleControl['requestUpdate']>): void {
    super.requestUpdate(...args);
    if (this.hasUpdated && sharedProperties.includes(args[0])) this.#regroup();
  }

  protected override firstUpdated(): void {
    super.firstUpdated();
    Radio.#arrange(this.#set);
  }

  #regroup(): void {
    if (!this.seesPage) return;
    const [formerSet, formerGroup] = [this.#set, this.#group];
    const set = setOf(this);
    this.#group = groupOf(this);
    for (const other of this.isOn ? set : []) {
      if (other === this || !other.isOn) continue;
      other.isOn = false;
      other.requestUpdate();
    }
    const members = new Set(set);
    Radio.#arrange(formerSet.filter((radio) => !members.has(radio) && radio.#set === formerSet));
    Radio.#arrange(set);
    if (formerGroup !== this.#group) {
      this.requestUpdate();
      formerGroup?.requestUpdate();
    }
    this.#group?.requestUpdate();
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (event.composedPath()[0] !== this.control || event.defaultPrevented) return;
    const usable = setOf(this).filter((radio) => !radio.isDisabled && radio.checkVisibility());
    const next =
      itemForKey(event, usable, this, 'vertical') ?? itemForKey(event, usable, this, 'horizontal');
    if (!next) return;
    event.preventDefault();
    next.focus();
    if (!next.checked) next.click();
  }
}
