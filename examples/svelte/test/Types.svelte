<!-- `npm run check` must accept the first element of each pair, and refuse the second. -->
<script lang="ts">
  import { ListView, TreeView } from 'suru-elements/svelte';

  const model = [{ size: 1 }];
  let element = $state<HTMLElementTagNameMap['u-tree-view']>();
</script>

<u-button variant="positive" form="editor"></u-button>
<u-button
  // @ts-expect-error: not a keyword of the property
  variant="loud"
></u-button>

<u-list-view selection-mode="single"></u-list-view>
<u-list-view
  // @ts-expect-error: not a keyword of the attribute
  selection-mode="several"
></u-list-view>

<u-slider max={10} min="1"></u-slider>
<u-slider
  // @ts-expect-error: not a number
  max="ten"
></u-slider>

<u-list-view onu-range-changed={(event) => event.detail.start.toFixed()}></u-list-view>
<u-list-view
  // @ts-expect-error: not in the detail
  onu-range-changed={(event) => event.detail.first}
></u-list-view>

<u-text-field readOnly={false}></u-text-field>
<u-text-field
  // @ts-expect-error: Svelte would write "false", which turns the attribute on
  readonly={false}
></u-text-field>

<u-list-view currentIndex={3}></u-list-view>
<u-list-view
  // @ts-expect-error: read-only
  count={3}
></u-list-view>

<TreeView {model} selectionMode="single" bind:element />
<TreeView
  {model}
  // @ts-expect-error: not a keyword of the property
  selectionMode="several"
/>

<ListView {model}>
  {#snippet item(row)}
    <u-slider value={row.size}></u-slider>
    <u-slider
      // @ts-expect-error: not a field of the items
      value={row.age}
    ></u-slider>
  {/snippet}
</ListView>
