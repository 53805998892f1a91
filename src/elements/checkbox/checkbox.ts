import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { flag } from '../../core/property-types.js';
import { property } from '../../core/property.js';
import { ToggleControl } from '../../forms/toggle-control.js';
import { toggleSurface, toggleStyles } from '../../forms/toggle.styles.js';
import { styles } from './checkbox.styles.js';

/**
 * A box that is ticked or not.
 *
 * @slot - The label, after any given by `text`.
 * @csspart control - The native input, which has the shape and colours.
 * @csspart mark - The tick or the dash.
 */
export class CheckBox extends ToggleControl {
  static override styles: CSSResultGroup = [toggleStyles, styles];
  /** @internal */
  static override styleSurface = toggleSurface;

  /** Shows a dash, for a choice that is partly made, until the next click. */
  @property(flag) indeterminate = false;

  protected override activate(): () => void {
    const { indeterminate } = this;
    const undo = super.activate();
    this.indeterminate = false;
    return () => {
      undo?.();
      this.indeterminate = indeterminate;
    };
  }

  protected renderControl(): TemplateResult {
    return html`
      <input
        part="control"
        type="checkbox"
        aria-labelledby="label"
        ?checked=${this.checked}
        ?disabled=${this.isDisabled}
        ?required=${this.required}
      />
      <svg part="mark" viewBox="0 0 16 16" aria-hidden="true">
        <path d=${this.indeterminate ? 'M4 8h8' : 'm3.5 7.5 3 3.5 6-6'} />
      </svg>
    `;
  }

  protected override updated(): void {
    if (this.control) this.control.indeterminate = this.indeterminate;
    super.updated();
  }
}
