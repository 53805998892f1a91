import type { ReactElement } from 'react';
import '../../elements/list-view/define.js';
import type { ItemProps } from '../item-props.js';
import type { TagProps } from './tag-props.js';
import { useCollection, type RenderItem } from './use-collection.js';

/** The props of `<u-list-view>`, with functions that render React's nodes. */
export type ListViewProps<Item> = ItemProps<TagProps<'u-list-view'>, Item> & {
  /** Renders a row. */
  renderItem: RenderItem<Item>;
  /** Renders the heading of a section, given its name. */
  renderSection?: RenderItem<string> | undefined;
};

/** A `<u-list-view>` whose rows React renders. */
export function ListView<Item>({
  renderItem,
  renderSection,
  ...props
}: ListViewProps<Item>): ReactElement {
  const { delegateFor, render } = useCollection('u-list-view', props);
  return render({ delegate: delegateFor(renderItem), sectionDelegate: delegateFor(renderSection) });
}
