<script lang="ts">
  import '../../elements/tree-view/define.js';
  import Collection from './Collection.svelte';
  import type { TreeViewProps } from './svelte.js';

  let { item, element = $bindable(), ...rest }: TreeViewProps<unknown> = $props();
</script>

<Collection {...rest} tag="u-tree-view" snippets={{ delegate: item }} bind:element />
