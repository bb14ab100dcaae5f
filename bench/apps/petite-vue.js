import { createApp } from 'petite-vue';
import { toolbar } from '../page/toolbar.js';
import { tableState } from './table-state.js';

export function start(container) {
  container.innerHTML = `
    ${toolbar('@click')}
    <table>
      <tbody>
        <tr v-for="row in rows" :key="row.id" :class="row.id === selected ? 'danger' : ''">
          <td class="id" v-text="row.id"></td>
          <td class="label"><a @click="selected = row.id" v-text="row.label"></a></td>
          <td class="remove"><a @click="remove(row)"><span class="icon" aria-hidden="true"></span></a></td>
          <td class="rest"></td>
        </tr>
      </tbody>
    </table>`;
  createApp(tableState()).mount(container);
}
