<!-- `npm run check` must accept the first line of each pair, and refuse the second. -->
<script setup lang="ts">
import { ref } from 'vue';

const count = ref(0);
const isOn = ref(false);
</script>

<template>
  <u-button variant="positive" form="editor" />
  <!-- @vue-expect-error: not a keyword of the property -->
  <u-button variant="loud" />

  <u-list-view selection-mode="single" />
  <!-- @vue-expect-error: not a keyword of the attribute -->
  <u-list-view selection-mode="several" />

  <u-slider :max="10" min="1" />
  <!-- @vue-expect-error: not a number -->
  <u-slider max="ten" />

  <u-list-view @u-range-changed="count = $event.detail.start" />
  <!-- @vue-expect-error: not in the detail -->
  <u-list-view @u-range-changed="count = $event.detail.first" />

  <u-slider v-model="count" />
  <!-- @vue-expect-error: not the type of the value -->
  <u-slider v-model="isOn" />

  <u-switch v-model="isOn" type="checkbox" />
  <!-- @vue-expect-error: without the type, Vue would bind `value` -->
  <u-switch v-model="isOn" />

  <u-list-view :currentIndex="3" />
  <!-- @vue-expect-error: read-only -->
  <u-list-view :count="3" />
</template>
