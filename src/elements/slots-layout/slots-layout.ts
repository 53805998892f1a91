import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { SuruElement } from '../../core/suru-element.js';
import { sizingQueue } from '../../dom/layout-queue.js';
import { ChildrenController } from '../../layout/children-controller.js';
import { arrangeRow, forgetRow } from './row-queue.js';
import { styles } from './slots-layout.styles.js';
import { overrideAttribute, SlotsRow } from './slots-row.js';

/**
 * A row with Ubuntu's spacing: the main slot takes the width that the others leave.
 *
 * A child with the attribute `override-vertical-positioning` starts at the row's top edge and
 * does not count towards its height.
 *
 * @slot first - At the very start.
 * @slot leading - Before the main slot.
 * @slot main - The content that takes the remaining width.
 * @slot trailing - After the main slot.
 * @slot - The same as `trailing`.
 * @slot last - At the very end.
 * @csspart layout - The row, which has the padding and the gap between slots.
 * @csspart main - The box around the main slot.
 * @cssprop --u-layout-padding - The padding above and below, in place of 1 or 2 gu.
 */
export class SlotsLayout extends SuruElement {
  static override styles: CSSResultGroup = styles;

  readonly #children = new ChildrenController(this, [overrideAttribute]);
  #row?: SlotsRow;

  override connectedCallback(): void {
    super.connectedCallback();
    if (this.#row) arrangeRow(this.#row);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    if (this.#row) forgetRow(this.#row);
  }

  protected override render(): TemplateResult {
    const usedSlots = this.#children.usedSlots;
    const uses = (name: string): boolean => usedSlots?.includes(name) ?? true;
    // Two slots share the trailing position, in the order that their children came in.
    const defaultComesFirst =
      uses('') && usedSlots && usedSlots.indexOf('') < usedSlots.indexOf('trailing');
    return html`
      <div part="layout">
        ${uses('first') ? html`<slot name="first"></slot>` : nothing}
        <slot name="leading"></slot>
        <div part="main">${this.renderMain(usedSlots)}</div>
        ${defaultComesFirst ? html`<slot></slot>` : nothing}
        <slot name="trailing"></slot>
        <slot></slot>
        ${uses('last') ? html`<slot name="last"></slot>` : nothing}
      </div>
    `;
  }

  protected renderMain(_usedSlots: string[] | undefined): unknown {
    return html`<slot name="main"></slot>`;
  }

  protected override updated(): void {
    this.#row ??= new SlotsRow(this.renderRoot as ShadowRoot);
    if (this.isConnected) arrangeRow(this.#row);
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    const isComplete = await super.getUpdateComplete();
    sizingQueue.flush();
    return isComplete;
  }
}
