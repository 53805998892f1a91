import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { keyword, numberWhere } from '../../core/property-types.js';
import { property } from '../../core/property.js';
import { SuruElement } from '../../core/suru-element.js';
import { styles } from './skeleton.styles.js';

const mostLines = 100;

const lineCount = numberWhere(
  `a whole number from 1 to ${mostLines}`,
  (count) => Number.isInteger(count) && count >= 1 && count <= mostLines,
);

/**
 * A grey shape that keeps the place of content that is on its way.
 *
 * @csspart shape - The shape, or each line of text.
 */
export class Skeleton extends SuruElement {
  static override styles: CSSResultGroup = styles;

  /** What it stands for. `text` takes the height of the lines around it. */
  @property(keyword(['text', 'circle', 'rectangle'])) shape: 'text' | 'circle' | 'rectangle' =
    'text';

  /** How many lines of `text` to draw, up to 100. */
  @property(lineCount) lines = 1;

  protected override render(): TemplateResult {
    const shape = html`<div part="shape"></div>`;
    if (this.shape !== 'text') return shape;
    return html`${Array.from({ length: this.lines }, () => html`<div class="line">${shape}</div>`)}`;
  }
}
