import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { HostRuleController } from '../../core/host-rule-controller.js';
import { keyword, type PropertyType } from '../../core/property-types.js';
import { property } from '../../core/property.js';
import { SuruElement } from '../../core/suru-element.js';
import { ResizeWatcher } from '../../dom/resize-watcher.js';
import { cornerCurve, cornerReach, styles } from './shape.styles.js';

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

  /** The radius of the largest round corners that fit, where there is no `corner-shape`. */
  #largestRadius?: string;

  readonly #size = new ResizeWatcher(() => {
    this.#largestRadius = `${Math.min(this.offsetWidth, this.offsetHeight) / 2 / cornerReach}px`;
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
    // The browser shrinks the true curve to fit. The round fallback needs a limit from the size.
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
