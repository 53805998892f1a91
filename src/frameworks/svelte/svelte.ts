// Each component registers its own element, and a bundler leaves out those that are not used.
import type { ComponentConstructorOptions, Snippet, SvelteComponent } from 'svelte';
import type { HTMLAttributes, SvelteHTMLElements } from 'svelte/elements';
import type { ColumnSettings, ItemProps } from '../item-props.js';
import Grid from './GridView.svelte';
import List from './ListView.svelte';
import Table from './TableView.svelte';
import Tree from './TreeView.svelte';

/** Renders one item, given it and its index. */
export type ItemSnippet<Item> = Snippet<[item: Item, index: number]>;

/** The properties of a `<u-table-column>`, with a snippet for its cells. */
export type Column<Item> = ColumnSettings & { cell?: ItemSnippet<Item> | undefined };

/** What a template allows on a tag. The build adds the library's tags, from types/svelte.d.ts. */
type TagProps<Tag extends keyof HTMLElementTagNameMap> =
  SvelteHTMLElements extends Record<Tag, infer Props>
    ? Props
    : HTMLAttributes<HTMLElementTagNameMap[Tag]>;

type CollectionProps<Tag extends keyof HTMLElementTagNameMap, Item> = ItemProps<
  TagProps<Tag>,
  Item
> & {
  /** The element, for `bind:element`. */
  element?: HTMLElementTagNameMap[Tag] | undefined;
};

/** The props of `<u-list-view>`, with snippets for its rows and headings. */
export type ListViewProps<Item> = CollectionProps<'u-list-view', Item> & {
  item: ItemSnippet<Item>;
  section?: ItemSnippet<string> | undefined;
};

/** The props of `<u-grid-view>`, with a snippet for its tiles. */
export type GridViewProps<Item> = CollectionProps<'u-grid-view', Item> & {
  item: ItemSnippet<Item>;
};

/** The props of `<u-tree-view>`, with a snippet for what follows a row's arrow. */
export type TreeViewProps<Item> = CollectionProps<'u-tree-view', Item> & {
  item?: ItemSnippet<Item> | undefined;
};

/** The props of `<u-table-view>`, with its columns and a snippet for a row's details. */
export type TableViewProps<Item> = CollectionProps<'u-table-view', Item> & {
  columns: readonly Column<Item>[];
  details?: ItemSnippet<Item> | undefined;
};

interface PropsByView<Item> {
  list: ListViewProps<Item>;
  grid: GridViewProps<Item>;
  tree: TreeViewProps<Item>;
  table: TableViewProps<Item>;
}

/** A generic component, in the form that Svelte's own tools give one. */
interface View<Name extends keyof PropsByView<unknown>> {
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- only a class keeps its type argument
  new <Item>(
    options: ComponentConstructorOptions<PropsByView<Item>[Name]>,
  ): SvelteComponent<PropsByView<Item>[Name]> & { $$bindings?: 'element' };
  <Item>(internals: unknown, props: PropsByView<Item>[Name]): object;
}

/** A `<u-list-view>` whose rows Svelte renders. */
export const ListView = List as unknown as View<'list'>;

/** A `<u-grid-view>` whose tiles Svelte renders. */
export const GridView = Grid as unknown as View<'grid'>;

/** A `<u-tree-view>` whose rows Svelte renders. */
export const TreeView = Tree as unknown as View<'tree'>;

/** A `<u-table-view>` whose cells Svelte renders. */
export const TableView = Table as unknown as View<'table'>;
