<!-- A collection view whose rows are snippets. `snippets` has one for each of its delegates. -->
<script lang="ts">
  import { untrack, type Snippet } from 'svelte';
  import { ownProperty } from '../own-property.js';
  import { Portals, type PortalHost } from '../portals.js';
  import { assignProperties } from './assign-properties.js';
  import Portal from './Portal.svelte';
  import type { ItemSnippet } from './svelte.js';

  type Renderer = ItemSnippet<unknown>;

  interface Props {
    tag: string;
    snippets: Record<string, Renderer | undefined>;
    ownChildren?: Snippet<[Portals<Renderer>]>;
    children?: Snippet;
    element?: PortalHost;
    model?: unknown;
  }

  let { tag, snippets, ownChildren, children, element = $bindable(), model, ...rest }: Props =
    $props();

  const portals = new Portals<Renderer>();
  let host = $state.raw<PortalHost>();
  let current = $state.raw(portals.current());

  const givenModel = $derived(model);
  // Copying a reactive array follows its changes, which the view would not see.
  const copiedModel = $derived(Array.isArray(givenModel) ? [...givenModel] : givenModel);
  const given = $derived(Object.entries(rest));
  const attributes = $derived(
    Object.fromEntries(given.filter(([name]) => !ownProperty(tag, name))),
  );
  const properties = $derived({
    ...Object.fromEntries(
      given.flatMap(([name, value]) => {
        const property = ownProperty(tag, name);
        return property ? [[property, value]] : [];
      }),
    ),
    ...Object.fromEntries(
      Object.entries(snippets).map(([name, snippet]) => [name, portals.delegateFor(snippet)]),
    ),
    model: copiedModel,
  });

  function assign(view: PortalHost, next: Record<string, unknown>): void {
    portals.attach((element = view));
    assignProperties(view, next);
    portals.flush();
    current = portals.current();
  }

  // This runs before the rows' effects, which so never see an item that has gone.
  $effect.pre(() => {
    const [view, next] = [host, properties];
    if (view) untrack(() => assign(view, next));
  });
  // The view may draw at any time, and Svelte forbids a change of state at some.
  $effect(() => portals.subscribe(() => queueMicrotask(() => (current = portals.current()))));
  $effect(() => portals.onRendered(current));
</script>

<svelte:element this={tag} {...attributes} bind:this={host}>
  {@render ownChildren?.(portals)}
  {@render children?.()}
</svelte:element>
{#each current as portal (portal.key)}
  <Portal {portal} />
{/each}
