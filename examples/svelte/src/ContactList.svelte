<script lang="ts">
  import { ListView } from 'suru-elements/svelte';
  import type { Contact } from '../../contacts/contacts';

  interface Props {
    contacts: readonly Contact[];
    onopen: (contact: Contact) => void;
  }

  const { contacts, onopen }: Props = $props();
</script>

<ListView
  aria-label="Contacts"
  keyOf="id"
  model={contacts}
  onu-activated={(event) => onopen(event.detail.item)}
>
  {#snippet item(contact)}
    <u-listitem>
      <u-listitem-layout titleText={contact.name} subtitleText={contact.email}>
        {#if contact.starred}
          <u-icon name="starred" aria-label="Starred"></u-icon>
        {/if}
        <span>{contact.group}</span>
      </u-listitem-layout>
    </u-listitem>
  {/snippet}
</ListView>
