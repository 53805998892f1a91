<!-- Renders what the test's `h()` describes. -->
<script>
  const { node } = $props();
  const { style, ...props } = $derived(node.props ?? {});
</script>

{#if typeof node.type === 'string'}
  <svelte:element this={node.type} {...props} style:height={style?.height}>{node.text}</svelte:element>
{:else}
  <node.type {...props} />
{/if}
