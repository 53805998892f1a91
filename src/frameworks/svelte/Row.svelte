<script lang="ts">
  import type { Portal } from '../portals.js';
  import type { ItemSnippet } from './svelte.js';

  const { portal }: { portal: Portal<ItemSnippet<unknown>> } = $props();
</script>

{@render portal.renderer(portal.item, portal.index)}
