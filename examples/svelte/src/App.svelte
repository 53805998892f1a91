<script lang="ts">
  import type { Dialog } from 'suru-elements';
  import { countOf, sampleContacts, withSaved } from '../../contacts/contacts';
  import type { Contact, Details } from '../../contacts/contacts';
  import { focusList } from '../../contacts/focus-list';
  import ContactForm from './ContactForm.svelte';
  import ContactList from './ContactList.svelte';

  // Deep state would wrap each of the 100,000 contacts in a proxy.
  let contacts = $state.raw(sampleContacts());
  let edited = $state.raw<Contact>();
  let isDark = $state(matchMedia('(prefers-color-scheme: dark)').matches);
  let dialog: Dialog;

  function stopEditing() {
    if (edited) focusList();
    edited = undefined;
  }

  function save(details: Details) {
    contacts = withSaved(contacts, details, edited);
    stopEditing();
  }

  async function askToDelete() {
    if ((await dialog.show()) !== 'delete') return;
    contacts = contacts.filter((contact) => contact !== edited);
    stopEditing();
  }
</script>

<u-theme name={isDark ? 'suru-dark' : 'ambiance'} density="auto">
  <u-main-view>
    <u-listitem-layout
      slot="header"
      class="header"
      titleText="Contacts"
      subtitleText={countOf(contacts)}
    >
      <u-switch checked={isDark} onchange={(event) => (isDark = event.currentTarget.checked)}>
        Dark
      </u-switch>
    </u-listitem-layout>
    <main>
      <ContactList {contacts} onopen={(contact) => (edited = contact)} />
      <u-scroll-view>
        {#key edited}
          <ContactForm
            contact={edited}
            onsave={save}
            oncancel={stopEditing}
            ondelete={askToDelete}
          />
        {/key}
      </u-scroll-view>
    </main>
    <u-dialog
      bind:this={dialog}
      titleText="Delete {edited?.name}?"
      text="This cannot be undone."
      standardButtons="cancel"
    >
      <u-button slot="buttons" variant="negative" value="delete">Delete</u-button>
    </u-dialog>
  </u-main-view>
</u-theme>
