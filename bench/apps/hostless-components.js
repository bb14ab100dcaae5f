import { toolbar } from '../page/toolbar.js';
import { useRows } from './hostless-state.js';

export function start(container) {
  const { define } = window.Hostless;

  define('table-row', (datas, render) => {
    render(`
      <tr x-class="row.id === selected ? 'danger' : ''">
        <td class="id" x-text="row.id"></td>
        <td class="label"><a x-on:click="select(row)" x-text="row.label"></a></td>
        <td class="remove"><a x-on:click="remove(row)"><span class="icon" aria-hidden="true"></span></a></td>
        <td class="rest"></td>
      </tr>`);
  });

  define('table', (datas, render) => {
    useRows(datas);
    render(`
      <div>
        ${toolbar('x-on:click')}
        <table>
          <tbody>
            <x-table-row x-for="row in rows" x-key="row.id"
              x-row="row" x-selected="selected" x-select="select" x-remove="remove"></x-table-row>
          </tbody>
        </table>
      </div>`);
  });

  container.innerHTML = '<x-table></x-table>';
}
