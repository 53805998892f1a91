<!-- `npm run check` must accept the first line of each pair, and refuse the second. -->
<script setup lang="ts">
import { ref } from 'vue';
import { ListView, TableView } from 'suru-elements/vue';

const model = [{ size: 1 }];
const columns = [{ field: 'size' }];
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

  <ListView :model selection-mode="single" @u-activated="count = $event.detail.item.size" />
  <!-- @vue-expect-error: not a field of the items -->
  <ListView :model @u-activated="count = $event.detail.item.age" />

  <TableView :data-source="() => ({ items: model })" :columns>
    <template #cell-size="{ item }">
      <u-slider :value="item.size" />
      <!-- @vue-expect-error: not a field of the items -->
      <u-slider :value="item.age" />
    </template>
  </TableView>
</template>
