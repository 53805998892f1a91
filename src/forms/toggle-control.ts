import { html, nothing, type TemplateResult } from 'lit';
import { ifDefined } from 'lit/directives/if-defined.js';
import { flag, reflected, text } from '../core/property-types.js';
import { property } from '../core/property.js';
import { afterListeners } from '../dom/default-action.js';
import { ValueSetController } from '../theming/value-set-controller.js';
import { requiredMark } from './field-text.js';
import { FormControl } from './form-control.js';
import { submitOnEnter } from './on-enter.js';

/** As in a `<label>`, a click on one of these is not a click on the control. */
const interactiveContent = 'a[href],button,input,select,textarea,summary,.note';

/** The base of controls that are on or off, and have a label beside them. */
export abstract class ToggleControl extends FormControl {
  /** The label, shown as it is. */
  @property(text) text = '';

  /** What the form submits under `name` while this is on. */
  @property(reflected(text)) value = 'on';

  protected isOn = false;

  constructor() {
    super();
    new ValueSetController(this, () => ({ disabled: this.isDisabled }));
    this.addEventListener('click', (event) => this.#onClick(event), { capture: true });
    submitOnEnter(this, () => this.control);
  }

  /** Whether it is on now. The attribute is the default, which a reset brings back. */
  @property({ ...flag, reflect: false })
  get checked(): boolean {
    return this.isOn;
  }

  set checked(checked: boolean | undefined) {
    this.isDirty = checked !== undefined;
    this.turn(checked ?? this.hasAttribute('checked'));
  }

  protected override get control(): HTMLInputElement | null {
    return super.control as HTMLInputElement | null;
  }

  protected override get nameSources(): Iterable<Node> {
    const labels = [...super.nameSources];
    return labels.length > 0 ? labels : this.renderRoot.querySelectorAll('#label');
  }

  protected override get defaultAttributes(): readonly string[] {
    return ['checked'];
  }

  protected override get formValue(): string | null {
    return this.isOn ? this.value : null;
  }

  protected override get formState(): string | null {
    return `${this.isOn}`;
  }

  protected override resetValue(): void {
    this.checked = undefined;
  }

  protected override restoreState(state: string): void {
    this.checked = state === 'true';
  }

  protected turn(isOn: boolean): void {
    this.isOn = isOn;
    this.requestUpdate();
  }

  /** Does what a click does. Gives a function that takes it back, if anything changed. */
  protected activate(): (() => void) | undefined {
    const { checked } = this;
    this.checked = !checked;
    return () => (this.checked = checked);
  }

  protected override render(): TemplateResult {
    const slots = this.content.usedSlots;
    const isField = !!this.labelText || !!slots?.includes('label');
    const hasLabel = isField || this.text || (slots?.includes('') ?? !this.ariaLabel);
    const mark = this.required ? requiredMark : nothing;
    const ending = isField ? html`<slot name="label"></slot>${mark}` : nothing;
    const notes = this.renderNotes();
    return html`
      <span class="box" @change=${(): void => this.fire('change')}>${this.renderControl()}</span>
      <span class=${notes === nothing ? 'words' : 'words with-notes'}
        ><label
          part="label"
          id="label"
          aria-disabled=${ifDefined(this.isDisabled || undefined)}
          ?hidden=${!hasLabel}
          >${this.labelText || this.text}<slot></slot>${ending}</label
        >${notes}</span
      >
    `;
  }

  protected override firstUpdated(): void {
    super.firstUpdated();
    // The user may have clicked what a server rendered.
    const { checked, defaultChecked } = this.control as HTMLInputElement;
    if (checked !== defaultChecked) queueMicrotask(() => (this.checked = checked));
  }

  protected override updated(): void {
    if (this.control) this.control.checked = this.isOn;
    this.internals.states[this.isOn ? 'add' : 'delete']('checked');
    super.updated();
  }

  #onClick(event: MouseEvent): void {
    const path = event.composedPath() as Partial<Element>[];
    const hitsControl = path[0] === this.control;
    const inner = path.slice(0, path.indexOf(this));
    const isForLabel = !hitsControl && inner.some((node) => node.matches?.(interactiveContent));
    // As on a native control, listeners see the new state, and cancelling takes it back.
    const undo = !this.isDisabled && !isForLabel && this.activate();
    if (!undo) return;
    afterListeners(event, () => {
      if (event.defaultPrevented) undo();
      // The native input fires its own events.
      else if (!hitsControl) this.fire('input', 'change');
    });
  }
}
