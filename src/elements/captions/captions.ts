import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { keyword, text } from '../../core/property-types.js';
import { property } from '../../core/property.js';
import { SuruElement } from '../../core/suru-element.js';
import { ChildrenController } from '../../layout/children-controller.js';
import { caption } from './caption.js';
import { captionStyles } from './caption.styles.js';
import { styles } from './captions.styles.js';

const captionStyle = keyword(['title', 'summary'], {
  'title-caption-style': 'title',
  'summary-caption-style': 'summary',
});

/**
 * A title above a subtitle, each on one line.
 *
 * @slot title - The title, in place of `title-text`.
 * @slot subtitle - The subtitle, in place of `subtitle-text`.
 * @csspart title - The title, when there is one.
 * @csspart subtitle - The subtitle, when there is one.
 */
export class Captions extends SuruElement {
  static override styles: CSSResultGroup = [captionStyles, styles];

  /** The upper line. A single space reserves its room. */
  @property(text) titleText = '';

  /** The lower line. A single space reserves its room. */
  @property(text) subtitleText = '';

  /** `summary` suits the trailing side of a row: both lines are small, and aligned to the end. */
  @property(captionStyle) captionStyle: 'title' | 'summary' = 'title';

  readonly #children = new ChildrenController(this);

  protected override render(): TemplateResult {
    const { usedSlots } = this.#children;
    return html`
      ${caption('title', this.titleText, usedSlots)}
      ${caption('subtitle', this.subtitleText, usedSlots)}
    `;
  }
}
