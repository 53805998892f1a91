import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { HostRuleController } from '../../core/host-rule-controller.js';
import { aboveZero, integerFrom } from '../../core/property-types.js';
import { property } from '../../core/property.js';
import { SuruElement } from '../../core/suru-element.js';
import { ChildrenController } from '../../layout/children-controller.js';
import { styles } from './form-layout.styles.js';

/**
 * Sets fields in columns, of which there are fewer as it gets narrower.
 *
 * @slot - The fields. One with `data-wide` takes a whole row, and one with `data-new-row` starts a row.
 * @slot buttons - The buttons, side by side at the end of a last row.
 */
export class FormLayout extends SuruElement {
  static override styles: CSSResultGroup = styles;

  /** The most columns, however wide it is. */
  @property(integerFrom(1)) columns = 2;

  /** How narrow a column may get before there is one fewer, in grid units. */
  @property(aboveZero) minimumColumnWidth = 30;

  readonly #children = new ChildrenController(this);

  constructor() {
    super();
    new HostRuleController(this, () => ({
      '--_u-form-columns': `${this.columns}`,
      '--_u-form-column-width': `${this.minimumColumnWidth}`,
    }));
  }

  protected override render(): TemplateResult {
    return html`
      <slot></slot>
      <slot name="buttons" ?hidden=${!this.#children.usedSlots?.includes('buttons')}></slot>
    `;
  }
}
