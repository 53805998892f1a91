import '../../elements/grid-view/define.js';
import {
  defineCollection,
  type Collection,
  type CollectionProps,
  type ItemSlot,
} from './define-collection.js';

type Props<Item> = CollectionProps<'u-grid-view', Item>;

/** A `<u-grid-view>` whose tiles are the slot `item`. */
export const GridView = defineCollection('u-grid-view', { delegate: 'item' }) as new <Item>(
  props: Props<Item>,
) => Collection<'u-grid-view', Props<Item>, { item?: ItemSlot<Item> }>;
