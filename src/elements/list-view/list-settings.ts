import { readerType, type ItemFunction } from '../../collection/item-reader.js';
import { modelType, type ListModel } from '../../collection/items.js';
import { flag, integerFrom, keyword, type PropertyType } from '../../core/property-types.js';
import { property } from '../../core/property.js';
import { ScrollView } from '../scroll-view/scroll-view.js';

const functionType: PropertyType<ItemFunction> = {
  allowed: 'a function, or leave it unset and give the list a <template>',
  parse: (input) => (typeof input === 'function' ? (input as ItemFunction) : undefined),
};

/** What a page tells a list view. */
export abstract class ListSettings extends ScrollView {
  /** Draws a row: `(item, index)` gives a Lit template, a node, or a string that shows as text. */
  @property(functionType) delegate: ItemFunction | undefined = undefined;

  /** An item's identity: the name of a field, or `(item, index) => key`. Unset, it is the item itself. */
  @property(readerType) keyOf: string | ItemFunction = '';

  /** An item's section: the name of a field, or `(item, index) => name`. A heading marks each change. */
  @property(readerType) sectionOf: string | ItemFunction = '';

  /** Whether an item's row is disabled: the name of a field, or `(item, index) => boolean`. */
  @property(readerType) disabledOf: string | ItemFunction = '';

  /** Draws a heading: `(name, index)` gives what a `delegate` may. */
  @property(functionType) sectionDelegate: ItemFunction | undefined = undefined;

  /** The way that the rows follow each other. */
  @property(keyword(['vertical', 'horizontal'])) orientation: 'vertical' | 'horizontal' =
    'vertical';

  /** How many rows the user can select. */
  @property(keyword(['none', 'single', 'multiple'])) selectionMode: 'none' | 'single' | 'multiple' =
    'none';

  /** Makes a click toggle its row, and shows the check boxes of list items. Selection is multiple unless set to single. */
  @property(flag) selectMode = false;

  /** Lets a mouse select the rows' text, instead of dragging the list and swiping its rows. */
  @property(flag) selectByMouse = false;

  /** Lets the user reorder the rows, and shows the handles of list items. */
  @property(flag) dragMode = false;

  /** What a list item's `expanded` does: closes the others, leaves them, or fills the view. */
  @property(keyword(['single', 'multiple', 'fill'], { exclusive: 'single' }))
  expansionMode: 'single' | 'multiple' | 'fill' = 'single';

  /** `u-end-reached` fires when no more than this many rows lie beyond the view. */
  @property(integerFrom(0)) endThreshold = 5;

  /** Stops the user from scrolling and choosing, and dims the rows. */
  @property(flag) disabled = false;

  #model?: ListModel;
  #modelVersion = 0;

  /** An array, or a count of rows, up to 100 million. Assign it again after changing it in place. Unset, the children are the rows. */
  @property(modelType)
  get model(): ListModel | undefined {
    return this.#model;
  }

  set model(model: ListModel | undefined) {
    this.#model = model;
    this.#modelVersion++;
    this.requestUpdate();
  }

  /**
   * Changes on each assignment of `model`, also of the same array.
   *
   * @internal
   */
  get modelVersion(): number {
    return this.#modelVersion;
  }
}
