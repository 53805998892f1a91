<script lang="ts">
  import '../../elements/list-view/define.js';
  import Collection from './Collection.svelte';
  import type { ListViewProps } from './svelte.js';

  let { item, section, element = $bindable(), ...rest }: ListViewProps<unknown> = $props();
</script>

<Collection {...rest} tag="u-list-view" snippets={{ delegate: item, sectionDelegate: section }} bind:element />
