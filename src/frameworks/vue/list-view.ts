import '../../elements/list-view/define.js';
import {
  defineCollection,
  type Collection,
  type CollectionProps,
  type ItemSlot,
} from './define-collection.js';

type Props<Item> = CollectionProps<'u-list-view', Item>;

/** A `<u-list-view>` whose rows are the slot `item`, and whose headings are `section`. */
export const ListView = defineCollection('u-list-view', {
  delegate: 'item',
  sectionDelegate: 'section',
}) as new <Item>(
  props: Props<Item>,
) => Collection<'u-list-view', Props<Item>, { item?: ItemSlot<Item>; section?: ItemSlot<string> }>;
