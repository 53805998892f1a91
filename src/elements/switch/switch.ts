import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { ToggleControl } from '../../forms/toggle-control.js';
import { toggleSurface, toggleStyles } from '../../forms/toggle.styles.js';
import { addRecognizer } from '../../gestures/arbiter.js';
import { styles } from './switch.styles.js';
import { ThumbDrag } from './thumb-drag.js';

/**
 * Turns a setting on or off, by a click or by a drag of its thumb.
 *
 * @slot - The label, after any given by `text`.
 * @csspart control - The native input, which is the track.
 * @csspart thumb - What slides along the track.
 */
export class Switch extends ToggleControl {
  static override styles: CSSResultGroup = [toggleStyles, styles];
  /** @internal */
  static override styleSurface = toggleSurface;

  protected renderControl(): TemplateResult {
    return html`
      <input
        part="control"
        type="checkbox"
        role="switch"
        aria-labelledby="label"
        ?checked=${this.checked}
        ?disabled=${this.isDisabled}
        ?required=${this.required}
      />
      <span part="thumb"></span>
    `;
  }

  protected override firstUpdated(): void {
    super.firstUpdated();
    const { control } = this;
    if (control) addRecognizer(control, new ThumbDrag(control));
  }
}
