<script module>
  export const notes = new Set();
</script>

<script>
  import { getContext, onDestroy, untrack } from 'svelte';

  const { id } = $props();
  const [first, given] = [{ id: untrack(() => id) }, getContext('given')];
  notes.add(first);
  onDestroy(() => notes.delete(first));
</script>

<p>{given} {first.id} {id}</p>
