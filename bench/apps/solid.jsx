import { batch, createSelector, createSignal, For } from 'solid-js';
import { render } from 'solid-js/web';
import { buildRows } from '../page/rows.js';
import { actionNames } from '../page/toolbar.js';

function makeRow(id, text) {
  const [label, setLabel] = createSignal(text);
  return { id, label, setLabel };
}

function Table() {
  const [rows, setRows] = createSignal([]);
  const [selected, setSelected] = createSignal(null);
  const isSelected = createSelector(selected);
  const remove = (row) => setRows((list) => list.toSpliced(list.indexOf(row), 1));

  const actions = {
    create: () => setRows(buildRows(1000, makeRow)),
    createMany: () => setRows(buildRows(10_000, makeRow)),
    append: () => setRows((list) => list.concat(buildRows(1000, makeRow))),
    update: () =>
      batch(() => {
        const list = rows();
        for (let index = 0; index < list.length; index += 10) {
          list[index].setLabel((label) => label + ' !!!');
        }
      }),
    swap() {
      const list = rows().slice();
      [list[1], list[998]] = [list[998], list[1]];
      setRows(list);
    },
    clear: () => setRows([]),
  };

  return (
    <div>
      {actionNames.map((name) => (
        <button id={name} onClick={actions[name]} textContent={name} />
      ))}
      <table>
        <tbody>
          <For each={rows()}>
            {(row) => {
              // A plain variable tells the compiler that the id needs no effect.
              const id = row.id;
              return (
                <tr class={isSelected(id) ? 'danger' : ''}>
                  <td class="id" textContent={id} />
                  <td class="label">
                    <a onClick={[setSelected, id]} textContent={row.label()} />
                  </td>
                  <td class="remove">
                    <a onClick={[remove, row]}>
                      <span class="icon" aria-hidden="true" />
                    </a>
                  </td>
                  <td class="rest" />
                </tr>
              );
            }}
          </For>
        </tbody>
      </table>
    </div>
  );
}

export const start = (container) => render(Table, container);
