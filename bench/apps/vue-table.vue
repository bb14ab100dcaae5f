<script setup>
import { shallowRef, triggerRef } from 'vue';
import { buildRows } from '../page/rows.js';
import { actionNames } from '../page/toolbar.js';

const props = defineProps({ initialRows: { type: Array, default: () => [] } });
const rows = shallowRef(props.initialRows);
const selected = shallowRef(null);

function change(mutate) {
  mutate(rows.value);
  triggerRef(rows);
}

const remove = (row) => change((list) => list.splice(list.indexOf(row), 1));

const actions = {
  create: () => (rows.value = buildRows(1000)),
  createMany: () => (rows.value = buildRows(10_000)),
  append: () => change((list) => list.push(...buildRows(1000))),
  update: () =>
    change((list) => {
      for (let index = 0; index < list.length; index += 10) list[index].label += ' !!!';
    }),
  swap: () => change((list) => ([list[1], list[998]] = [list[998], list[1]])),
  clear: () => (rows.value = []),
};
</script>

<template>
  <div>
    <button v-for="name in actionNames" :id="name" :key="name" @click="actions[name]">
      {{ name }}
    </button>
    <table>
      <tbody>
        <tr
          v-for="row in rows"
          :key="row.id"
          v-memo="[row.label, row.id === selected]"
          :class="row.id === selected ? 'danger' : ''"
        >
          <td class="id">{{ row.id }}</td>
          <td class="label">
            <a @click="selected = row.id">{{ row.label }}</a>
          </td>
          <td class="remove">
            <a @click="remove(row)"><span class="icon" aria-hidden="true"></span></a>
          </td>
          <td class="rest"></td>
        </tr>
      </tbody>
    </table>
  </div>
</template>
