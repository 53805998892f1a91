<script lang="ts">
  import '../../elements/table-view/define.js';
  import { columnKeys } from '../column-keys.js';
  import { assignProperties } from './assign-properties.js';
  import Collection from './Collection.svelte';
  import type { TableViewProps } from './svelte.js';

  let { columns, details, element = $bindable(), ...rest }: TableViewProps<unknown> = $props();

  const keys = $derived(columnKeys(columns));
</script>

<Collection {...rest} tag="u-table-view" snippets={{ detailsDelegate: details }} bind:element>
  {#snippet ownChildren(portals)}
    {#each columns as { cell, ...settings }, at (keys[at])}
      <u-table-column
        {@attach (column) =>
          assignProperties(column, { ...settings, delegate: portals.delegateFor(cell) })}
      ></u-table-column>
    {/each}
  {/snippet}
</Collection>
