import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { HostStyleController } from '../../core/host-style-controller.js';
import { integerFrom, keyword, reflected, text } from '../../core/property-types.js';
import { property } from '../../core/property.js';
import { SuruElement } from '../../core/suru-element.js';
import { ChildrenController, slotShownIn } from '../../layout/children-controller.js';
import { readsRightToLeft } from '../../text/segments.js';
import { textSizes, type TextSize } from '../../tokens/sizes.js';
import { lineLimit, styles } from './label.styles.js';
import { splitOffTail } from './split-off-tail.js';

export type Elide = 'none' | 'left' | 'middle' | 'right';

const elision = keyword(['none', 'left', 'middle', 'right'], {
  '': 'right',
  start: 'left',
  end: 'right',
  'elide-none': 'none',
  'elide-left': 'left',
  'elide-middle': 'middle',
  'elide-right': 'right',
});

/**
 * Text in one of Ubuntu's sizes. It wraps unless it is told to elide.
 *
 * @slot - The text, after any given by `text`.
 * @csspart text - The box that holds the lines.
 */
export class Label extends SuruElement {
  static override styles: CSSResultGroup = styles;

  /** The text, shown as it is. */
  @property(text) text = '';

  /** The size of the font, which follows the grid unit. */
  @property(keyword(textSizes)) textSize: TextSize = 'medium';

  /** Keeps to one line, with an ellipsis here. Left and right swap in right-to-left text. */
  @property(elision) elide: Elide = 'none';

  /** The most lines to show, the last ending in an ellipsis. 0 sets no limit. */
  @property(reflected(integerFrom(0))) maximumLineCount = 0;

  constructor() {
    super();
    new ChildrenController(this);
    new HostStyleController(this, () =>
      this.maximumLineCount && this.#elision === 'none'
        ? lineLimit(this.maximumLineCount).cssText
        : undefined,
    );
  }

  /** Whether some of the text is cut off. */
  get truncated(): boolean {
    const boxes = this.shadowRoot?.querySelectorAll('[part=text], .left .line, .head, .tail') ?? [];
    return [...boxes].some(
      (box) =>
        box.scrollWidth > box.clientWidth ||
        // Glyphs may rise a little out of their line with nothing cut off.
        box.scrollHeight - box.clientHeight > parseFloat(getComputedStyle(box).fontSize) / 2,
    );
  }

  /** Several lines can only be cut at their end, which the line limit does. */
  get #elision(): Elide {
    return this.maximumLineCount > 1 ? 'none' : this.elide;
  }

  protected override render(): TemplateResult {
    const elision = this.#elision === 'middle' && !this.isHydrated ? 'right' : this.#elision;
    return html`
      <div part="text" class=${elision}>
        <span class="line"
          ><span class="whole">${this.text}<slot></slot></span
        ></span>
        ${elision === 'middle' ? this.#renderEnds() : nothing}
      </div>
    `;
  }

  /** The ends are generated content, so that the text is found, copied and announced once. */
  #renderEnds(): TemplateResult {
    const shown = [...this.childNodes].filter(
      (node) => slotShownIn(node) === '' || node.nodeType === Node.TEXT_NODE,
    );
    const whole = this.text + shown.map((node) => node.textContent).join('');
    const [head, tail] = splitOffTail(whole);
    return html`
      <span class="ends" aria-hidden="true" dir=${readsRightToLeft(whole) ? 'rtl' : 'ltr'}>
        <span class="head" data-text=${head}></span>
        <span class="tail" data-text=${tail}></span>
      </span>
    `;
  }
}
