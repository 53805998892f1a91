<script setup lang="ts">
import { ref, shallowRef, useTemplateRef } from 'vue';
import {
  countOf,
  sampleContacts,
  withSaved,
  type Contact,
  type Details,
} from '../../contacts/contacts';
import { focusList } from '../../contacts/focus-list';
import ContactForm from './ContactForm.vue';
import ContactList from './ContactList.vue';

// A deep ref would wrap each of the 100,000 contacts in a proxy.
const contacts = shallowRef(sampleContacts());
const edited = shallowRef<Contact>();
const isDark = ref(matchMedia('(prefers-color-scheme: dark)').matches);
const dialog = useTemplateRef('dialog');

function stopEditing() {
  if (edited.value) focusList();
  edited.value = undefined;
}

function save(details: Details) {
  contacts.value = withSaved(contacts.value, details, edited.value);
  stopEditing();
}

async function askToDelete() {
  if ((await dialog.value?.show()) !== 'delete') return;
  contacts.value = contacts.value.filter((contact) => contact !== edited.value);
  stopEditing();
}
</script>

<template>
  <u-theme :name="isDark ? 'suru-dark' : 'ambiance'" density="auto">
    <u-main-view>
      <u-listitem-layout
        slot="header"
        class="header"
        title-text="Contacts"
        :subtitleText="countOf(contacts)"
      >
        <u-switch v-model="isDark" type="checkbox">Dark</u-switch>
      </u-listitem-layout>
      <main>
        <ContactList :contacts @open="edited = $event" />
        <u-scroll-view>
          <ContactForm
            :key="edited?.id"
            :contact="edited"
            @save="save"
            @cancel="stopEditing"
            @delete="askToDelete"
          />
        </u-scroll-view>
      </main>
      <u-dialog
        ref="dialog"
        :titleText="`Delete ${edited?.name}?`"
        text="This cannot be undone."
        standard-buttons="cancel"
      >
        <u-button slot="buttons" variant="negative" value="delete">Delete</u-button>
      </u-dialog>
    </u-main-view>
  </u-theme>
</template>
