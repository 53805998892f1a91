<script lang="ts">
  import '../../elements/grid-view/define.js';
  import Collection from './Collection.svelte';
  import type { GridViewProps } from './svelte.js';

  let { item, element = $bindable(), ...rest }: GridViewProps<unknown> = $props();
</script>

<Collection {...rest} tag="u-grid-view" snippets={{ delegate: item }} bind:element />
