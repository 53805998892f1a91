<!-- Renders a view, with a snippet for each of the test's functions. -->
<script>
  import { setContext, untrack } from 'svelte';
  import Node from './Node.svelte';

  const { View, initial } = $props();
  let given = $state.raw(untrack(() => initial));
  let element = $state();
  const { renderItem, renderSection, renderDetails, columns, style, ...rest } = $derived(given);
  const renderCell = untrack(() => columns?.find((column) => column.renderCell).renderCell);
  const own = $derived(
    columns
      ? { details, columns: columns.map(({ field, renderCell }) => ({ field, cell: renderCell && cell })) }
      : { item, ...(renderSection && { section }) },
  );
  setContext('given', 'given');

  export const update = (changes) => (given = { ...given, ...changes });
  export const view = () => element;
</script>

{#snippet item(data, index)}<Node node={renderItem(data, index)} />{/snippet}
{#snippet section(name)}<Node node={renderSection(name)} />{/snippet}
{#snippet details(data)}<Node node={renderDetails(data)} />{/snippet}
{#snippet cell(data)}<Node node={renderCell(data)} />{/snippet}

<View {...rest} {...own} style="width: {style.width}; height: {style.height}" bind:element />
