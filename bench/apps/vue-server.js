import { createSSRApp } from 'vue';
import { renderToString } from 'vue/server-renderer';
import Table from './vue-table.vue';

export const render = (initialRows) => renderToString(createSSRApp(Table, { initialRows }));
