import type { ReactElement } from 'react';
import '../../elements/grid-view/define.js';
import type { ItemProps } from '../item-props.js';
import type { TagProps } from './tag-props.js';
import { useCollection, type RenderItem } from './use-collection.js';

/** The props of `<u-grid-view>`, with functions that render React's nodes. */
export type GridViewProps<Item> = ItemProps<TagProps<'u-grid-view'>, Item> & {
  /** Renders a tile. */
  renderItem: RenderItem<Item>;
};

/** A `<u-grid-view>` whose tiles React renders. */
export function GridView<Item>({ renderItem, ...props }: GridViewProps<Item>): ReactElement {
  const { delegateFor, render } = useCollection('u-grid-view', props);
  return render({ delegate: delegateFor(renderItem) });
}
