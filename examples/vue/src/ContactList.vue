<script setup lang="ts">
import { ListView } from 'suru-elements/vue';
import type { Contact } from '../../contacts/contacts';

defineProps<{ contacts: readonly Contact[] }>();
defineEmits<{ open: [contact: Contact] }>();
</script>

<template>
  <ListView
    aria-label="Contacts"
    key-of="id"
    :model="contacts"
    @u-activated="$emit('open', $event.detail.item)"
  >
    <template #item="{ item: contact }">
      <u-listitem>
        <u-listitem-layout :titleText="contact.name" :subtitleText="contact.email">
          <u-icon v-if="contact.starred" name="starred" aria-label="Starred" />
          <span>{{ contact.group }}</span>
        </u-listitem-layout>
      </u-listitem>
    </template>
  </ListView>
</template>
