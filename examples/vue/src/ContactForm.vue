<script setup lang="ts">
import { computed, ref } from 'vue';
import { blank, errorsIn, groups, type Contact, type Details } from '../../contacts/contacts';

const { contact } = defineProps<{ contact?: Contact }>();
const emit = defineEmits<{ save: [details: Details]; cancel: []; delete: [] }>();

const draft = ref<Details>({ ...(contact ?? blank) });
const showsErrors = ref(false);
const errors = computed(() => (showsErrors.value ? errorsIn(draft.value) : {}));

function submit() {
  showsErrors.value = Object.keys(errorsIn(draft.value)).length > 0;
  if (showsErrors.value) return;
  emit('save', draft.value);
  draft.value = { ...blank };
}
</script>

<template>
  <form novalidate @submit.prevent="submit">
    <h2>{{ draft.name || 'New contact' }}</h2>
    <label>
      Name
      <u-text-field v-model="draft.name" name="name" required :errorText="errors.name" />
    </label>
    <label>
      Email
      <u-text-field
        v-model="draft.email"
        name="email"
        type="email"
        required
        :errorText="errors.email"
      />
    </label>
    <label>
      Group
      <u-combo-box v-model="draft.group" name="group">
        <u-option v-for="group in groups" :key="group">{{ group }}</u-option>
      </u-combo-box>
    </label>
    <label>
      Ring volume: {{ draft.volume }}
      <u-slider v-model="draft.volume" name="volume" max="10" />
    </label>
    <u-checkbox v-model="draft.starred" name="starred" type="checkbox">Starred</u-checkbox>
    <div class="buttons">
      <template v-if="contact">
        <u-button variant="negative" @click="emit('delete')">Delete</u-button>
        <u-button @click="emit('cancel')">Cancel</u-button>
      </template>
      <u-button type="submit" variant="positive">Save</u-button>
    </div>
  </form>
</template>
