<script lang="ts">
  import { untrack } from 'svelte';
  import { blank, errorsIn, groups, type Contact, type Details } from '../../contacts/contacts';

  interface Props {
    contact?: Contact;
    onsave: (details: Details) => void;
    oncancel: () => void;
    ondelete: () => void;
  }

  const { contact, onsave, oncancel, ondelete }: Props = $props();

  let draft: Details = $state({ ...(untrack(() => contact) ?? blank) });
  let showsErrors = $state(false);
  const errors = $derived(showsErrors ? errorsIn(draft) : {});

  function onsubmit(event: SubmitEvent) {
    event.preventDefault();
    showsErrors = Object.keys(errorsIn(draft)).length > 0;
    if (showsErrors) return;
    onsave(draft);
    draft = { ...blank };
  }
</script>

<!-- `bind:` is for native controls only, so each of these has a property and an event. -->
<form novalidate {onsubmit}>
  <h2>{draft.name || 'New contact'}</h2>
  <label>
    Name
    <u-text-field
      name="name"
      required
      errorText={errors.name}
      value={draft.name}
      oninput={(event) => (draft.name = event.currentTarget.value)}
    ></u-text-field>
  </label>
  <label>
    Email
    <u-text-field
      name="email"
      type="email"
      required
      errorText={errors.email}
      value={draft.email}
      oninput={(event) => (draft.email = event.currentTarget.value)}
    ></u-text-field>
  </label>
  <label>
    Group
    <u-combo-box
      name="group"
      value={draft.group}
      oninput={(event) => (draft.group = event.currentTarget.value)}
    >
      {#each groups as group (group)}
        <u-option>{group}</u-option>
      {/each}
    </u-combo-box>
  </label>
  <label>
    Ring volume: {draft.volume}
    <u-slider
      name="volume"
      max={10}
      value={draft.volume}
      oninput={(event) => (draft.volume = event.currentTarget.value)}
    ></u-slider>
  </label>
  <u-checkbox
    name="starred"
    checked={draft.starred}
    onchange={(event) => (draft.starred = event.currentTarget.checked)}
  >
    Starred
  </u-checkbox>
  <div class="buttons">
    {#if contact}
      <u-button variant="negative" onclick={ondelete}>Delete</u-button>
      <u-button onclick={oncancel}>Cancel</u-button>
    {/if}
    <u-button type="submit" variant="positive">Save</u-button>
  </div>
</form>
