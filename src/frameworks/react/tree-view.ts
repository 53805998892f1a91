import type { ReactElement } from 'react';
import '../../elements/tree-view/define.js';
import type { ItemProps } from '../item-props.js';
import type { TagProps } from './tag-props.js';
import { useCollection, type RenderItem } from './use-collection.js';

/** The props of `<u-tree-view>`, with functions that render React's nodes. */
export type TreeViewProps<Item> = ItemProps<TagProps<'u-tree-view'>, Item> & {
  /** Renders what follows a row's arrow. Unset, that is the item's label. */
  renderItem?: RenderItem<Item> | undefined;
};

/** A `<u-tree-view>` whose rows React renders. */
export function TreeView<Item>({ renderItem, ...props }: TreeViewProps<Item>): ReactElement {
  const { delegateFor, render } = useCollection('u-tree-view', props);
  return render({ delegate: delegateFor(renderItem) });
}
