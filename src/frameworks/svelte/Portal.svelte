<!-- Mounts a row in its container, with this component's context. -->
<script lang="ts">
  import { getAllContexts, mount, unmount, untrack } from 'svelte';
  import type { Portal as Place } from '../portals.js';
  import Row from './Row.svelte';
  import type { ItemSnippet } from './svelte.js';

  const { portal }: { portal: Place<ItemSnippet<unknown>> } = $props();
  const context = getAllContexts();
  const live = {
    get portal() {
      return portal;
    },
  };

  $effect(() => {
    const row = untrack(() =>
      mount(Row, { target: portal.container, props: live, context, intro: false }),
    );
    return () => void unmount(row);
  });
</script>
