import { createSSRApp } from 'vue';
import Table from './vue-table.vue';

export const hydrate = (container, initialRows) =>
  createSSRApp(Table, { initialRows }).mount(container);
