import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import type { AxisName } from '../../controllers/scroll/settings.js';
import { property } from '../../core/property.js';
import { Flickable } from '../flickable/flickable.js';
import '../scrollbar/define.js';
import { policyType, type ScrollbarPolicy } from '../scrollbar/policy.js';
import { styles } from './scroll-view.styles.js';

/**
 * The everyday scroller: a flickable with both scrollbars, in which a mouse selects text instead
 * of dragging. Give it a height.
 *
 * @slot - The content.
 * @csspart content - The box that holds the content.
 * @csspart scrollbar - Each scrollbar. One exists only while it is needed.
 * @csspart trough - The length that a thumb slides along.
 * @csspart thumb - The handle of a scrollbar.
 * @csspart stepper - Each arrow of a scrollbar.
 */
export class ScrollView extends Flickable {
  static override styles: CSSResultGroup = [Flickable.styles, styles];

  /** When the horizontal scrollbar shows. */
  @property(policyType) horizontalScrollbarPolicy: ScrollbarPolicy = 'as-needed';

  /** When the vertical scrollbar shows. */
  @property(policyType) verticalScrollbarPolicy: ScrollbarPolicy = 'as-needed';

  #rendered = { x: false, y: false };

  protected override get dragsWithMouse(): boolean {
    return false;
  }

  protected override viewChanged(): void {
    super.viewChanged();
    if (this.#hasBar('x') !== this.#rendered.x || this.#hasBar('y') !== this.#rendered.y) {
      // This may be called from within an update.
      queueMicrotask(() => this.requestUpdate());
    }
  }

  protected override render(): TemplateResult {
    const { x, y } = (this.#rendered = { x: this.#hasBar('x'), y: this.#hasBar('y') });
    return html`
      <div class=${x && y ? 'bars both' : 'bars'}>
        <div class="rail">
          <div class="corner">
            ${x ? this.#renderBar('x') : nothing} ${y ? this.#renderBar('y') : nothing}
          </div>
        </div>
      </div>
      ${super.render()}
    `;
  }

  #renderBar(name: AxisName): TemplateResult {
    return html`
      <u-scrollbar
        part="scrollbar"
        exportparts="trough, thumb, stepper"
        align=${name === 'x' ? 'bottom' : 'trailing'}
        policy=${this.#policy(name)}
        .interactive=${this.interactive}
        .flickableItem=${this}
      ></u-scrollbar>
    `;
  }

  #policy(name: AxisName): ScrollbarPolicy {
    return name === 'x' ? this.horizontalScrollbarPolicy : this.verticalScrollbarPolicy;
  }

  #hasBar(name: AxisName): boolean {
    const policy = this.#policy(name);
    return (
      this.seesPage && (policy === 'as-needed' ? this.overflows(name) : policy === 'always-on')
    );
  }
}
