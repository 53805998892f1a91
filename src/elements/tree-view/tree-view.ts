import type { TemplateResult } from 'lit';
import { functionType, readerType, type ItemFunction } from '../../collection/item-reader.js';
import { property } from '../../core/property.js';
import { BranchingView } from './branching-view.js';
import { TreeKind } from './tree-kind.js';

/**
 * Items inside items, of which only the rows near the view are rendered. Give it a height.
 *
 * @slot header - Before the rows. It scrolls with them.
 * @slot footer - After the rows.
 * @slot empty - In place of the rows when there are none.
 * @slot rows - Holds the rows that it draws itself.
 * @csspart content - The box around all that scrolls.
 * @csspart rows - The box around the rendered rows.
 * @csspart empty - The box around the `empty` slot.
 * @csspart failure - The message, when rows could not be loaded.
 * @csspart retry - The button in that message.
 * @csspart scrollbar - Each scrollbar. One exists only once it is needed.
 * @csspart trough - The length that a thumb slides along.
 * @csspart thumb - The handle of a scrollbar.
 * @csspart stepper - Each arrow of a scrollbar.
 */
export class TreeView extends BranchingView {
  /** Draws what follows a row's arrow: `(item, index)` gives a Lit template, a node, or a string. */
  @property(functionType) delegate: ItemFunction | undefined = undefined;

  /** An item's label, also for type-ahead: the name of a field, or a function. Unset, it is `text`, `name`, `title` or `label`. */
  @property(readerType) textOf: string | ItemFunction = '';

  /** The name of an item's icon: the name of a field, or `(item, index) => name`. */
  @property(readerType) iconOf: string | ItemFunction = '';

  protected readonly kind: TreeKind = new TreeKind(this.parts, this.branches);

  protected override renderContent(): TemplateResult {
    return this.renderRows('tree');
  }
}
