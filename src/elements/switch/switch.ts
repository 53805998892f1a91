import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { ToggleControl } from '../../forms/toggle-control.js';
import { toggleSurface, toggleStyles } from '../../forms/toggle.styles.js';
import { joinGestures } from '../../gestures/recognizers.js';
import { arbiterCode } from './on-demand.js';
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

  #drag?: ThumbDrag;

  constructor() {
    super();
    this.addEventListener('pointerenter', () => this.#prepareDrag(true));
  }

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

  protected override updated(): void {
    // A finger gives no warning of its press.
    this.#prepareDrag(navigator.maxTouchPoints > 0);
    super.updated();
  }

  #prepareDrag(isLikely: boolean): void {
    const { control } = this;
    const code = isLikely ? arbiterCode.for(this) : arbiterCode.module;
    if (control)
      (code?.addRecognizer ?? joinGestures)(control, (this.#drag ??= new ThumbDrag(control)));
  }
}
