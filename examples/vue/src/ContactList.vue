<script setup lang="ts">
import { shallowRef } from 'vue';
import type { Contact } from '../../contacts/contacts';

defineProps<{ contacts: readonly Contact[] }>();
defineEmits<{ open: [contact: Contact] }>();

const range = shallowRef({ start: 0, end: 0 });
</script>

<template>
  <u-list-view
    aria-label="Contacts"
    key-of="id"
    :model="contacts"
    @u-range-changed="range = $event.detail"
    @u-activated="$emit('open', contacts[$event.detail.index])"
  >
    <u-listitem
      v-for="(contact, at) in contacts.slice(range.start, range.end)"
      :key="contact.id"
      :data-index="range.start + at"
    >
      <u-listitem-layout :titleText="contact.name" :subtitleText="contact.email">
        <u-icon v-if="contact.starred" name="starred" aria-label="Starred" />
        <span>{{ contact.group }}</span>
      </u-listitem-layout>
    </u-listitem>
  </u-list-view>
</template>
