import '../../elements/tree-view/define.js';
import {
  defineCollection,
  type Collection,
  type CollectionProps,
  type ItemSlot,
} from './define-collection.js';

type Props<Item> = CollectionProps<'u-tree-view', Item>;

/** A `<u-tree-view>` whose rows are the slot `item`. */
export const TreeView = defineCollection('u-tree-view', { delegate: 'item' }) as new <Item>(
  props: Props<Item>,
) => Collection<'u-tree-view', Props<Item>, { item?: ItemSlot<Item> }>;
