import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { HostRuleController } from '../../core/host-rule-controller.js';
import { keyword, type PropertyType } from '../../core/property-types.js';
import { property } from '../../core/property.js';
import { SuruElement } from '../../core/suru-element.js';
import { ResizeWatcher } from '../../dom/resize-watcher.js';
import { cornerCurve, largestRadius } from './corners.js';
import { styles } from './shape.styles.js';

const cssColor: PropertyType<string> = {
  allowed: 'a CSS colour',
  parse: (input) => {
    if (typeof input !== 'string') return undefined;
    // A server cannot tell.
    return !input || typeof CSS === 'undefined' || CSS.supports('color', input) ? input : undefined;
  },
};

/**
 * Ubuntu's rounded frame for a colour or an image. It is 8 grid units square until you size it.
 *
 * @slot - A picture, which is cropped to fill the frame, and anything to centre over it.
 * @csspart edge - The shading along the inside of the frame.
 */
export class Shape extends SuruElement {
  static override styles: CSSResultGroup = styles;

  /** The CSS colour that fills the frame. A `background` from the page wins over it. */
  @property(cssColor) color = '';

  /** The size of the corners, which shrink to fit a small frame. */
  @property(keyword(['small', 'medium', 'large'])) radius: 'small' | 'medium' | 'large' = 'small';

  /** Whether the frame is sunk into the page, level with it, or raised. */
  @property(keyword(['inset', 'flat', 'drop-shadow'])) aspect: 'inset' | 'flat' | 'drop-shadow' =
    'inset';

  #largestRadius?: string;

  readonly #size = new ResizeWatcher(() => {
    this.#largestRadius = `${largestRadius(this.offsetWidth, this.offsetHeight)}px`;
    this.requestUpdate();
  });

  constructor() {
    super();
    new HostRuleController(this, () => ({
      'background-color': this.color,
      '--_largest-radius': this.#largestRadius,
    }));
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // The true curve shrinks by itself. The circle that stands in for it must do so sooner.
    if (typeof CSS !== 'undefined' && !CSS.supports('corner-shape', cornerCurve)) {
      this.#size.watch([this]);
    }
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#size.watch();
  }

  protected override render(): TemplateResult {
    return html`
      <slot></slot>
      <div part="edge" class=${this.aspect}></div>
    `;
  }
}
