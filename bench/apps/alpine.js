import Alpine from 'alpinejs';
import { toolbar } from '../page/toolbar.js';
import { tableState } from './table-state.js';

export function start(container) {
  container.innerHTML = `
    <div x-data="table">
      ${toolbar('x-on:click')}
      <table>
        <tbody>
          <template x-for="row in rows" :key="row.id">
            <tr :class="row.id === selected ? 'danger' : ''">
              <td class="id" x-text="row.id"></td>
              <td class="label"><a x-on:click="selected = row.id" x-text="row.label"></a></td>
              <td class="remove"><a x-on:click="remove(row)"><span class="icon" aria-hidden="true"></span></a></td>
              <td class="rest"></td>
            </tr>
          </template>
        </tbody>
      </table>
    </div>`;
  Alpine.data('table', tableState);
  Alpine.start();
}
