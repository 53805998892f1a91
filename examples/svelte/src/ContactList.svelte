<script lang="ts">
  import type { Contact } from '../../contacts/contacts';

  interface Props {
    contacts: readonly Contact[];
    onopen: (contact: Contact) => void;
  }

  const { contacts, onopen }: Props = $props();

  let range = $state.raw({ start: 0, end: 0 });
</script>

<u-list-view
  aria-label="Contacts"
  keyOf="id"
  model={contacts}
  onu-range-changed={(event) => (range = event.detail)}
  onu-activated={(event) => onopen(contacts[event.detail.index])}
>
  {#each contacts.slice(range.start, range.end) as contact, at (contact.id)}
    <u-listitem data-index={range.start + at}>
      <u-listitem-layout titleText={contact.name} subtitleText={contact.email}>
        {#if contact.starred}
          <u-icon name="starred" aria-label="Starred"></u-icon>
        {/if}
        <span>{contact.group}</span>
      </u-listitem-layout>
    </u-listitem>
  {/each}
</u-list-view>
