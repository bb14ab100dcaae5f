import { buildRows } from '../page/rows.js';
import { toolbar } from '../page/toolbar.js';

const template = document.createElement('template');
template.innerHTML =
  '<tr><td class="id"> </td><td class="label"><a> </a></td><td class="remove">' +
  '<a><span class="icon" aria-hidden="true"></span></a></td><td class="rest"></td></tr>';
const blankRow = document.importNode(template.content.firstChild, true);

function makeRow(id, label) {
  const element = blankRow.cloneNode(true);
  const idCell = element.firstChild;
  const labelText = idCell.nextSibling.firstChild.firstChild;
  idCell.firstChild.data = id;
  labelText.data = label;
  return { id, label, element, labelText };
}

export function start(container) {
  container.innerHTML = `${toolbar('name')}<table><tbody></tbody></table>`;
  const body = container.querySelector('tbody');
  let rows = [];
  let selected = null;

  function append(count) {
    for (const row of buildRows(count, makeRow)) {
      rows.push(row);
      body.appendChild(row.element);
    }
  }

  function clear() {
    body.textContent = '';
    rows = [];
    selected = null;
  }

  function replace(count) {
    clear();
    append(count);
  }

  const actions = {
    create: () => replace(1000),
    createMany: () => replace(10_000),
    append: () => append(1000),
    update() {
      for (let index = 0; index < rows.length; index += 10) {
        const row = rows[index];
        row.labelText.data = row.label += ' !!!';
      }
    },
    swap() {
      const first = rows[1];
      const second = rows[998];
      const afterSecond = second.element.nextSibling;
      body.insertBefore(second.element, first.element);
      body.insertBefore(first.element, afterSecond);
      rows[1] = second;
      rows[998] = first;
    },
    clear,
  };
  for (const button of container.querySelectorAll('button')) button.onclick = actions[button.name];

  body.addEventListener('click', ({ target }) => {
    const cell = target.closest('a')?.parentNode;
    if (!cell) return;
    const element = cell.parentNode;
    if (cell.className === 'label') {
      if (selected) selected.className = '';
      selected = element;
      element.className = 'danger';
    } else {
      const index = rows.findIndex((row) => row.element === element);
      rows.splice(index, 1);
      element.remove();
    }
  });
}
