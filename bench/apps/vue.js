import { createApp } from 'vue';
import Table from './vue-table.vue';

export const start = (container) => createApp(Table).mount(container);
