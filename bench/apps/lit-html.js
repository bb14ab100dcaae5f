import { html, render } from 'lit-html';
import { repeat } from 'lit-html/directives/repeat.js';
import { buildRows } from '../page/rows.js';
import { actionNames } from '../page/toolbar.js';

export function start(container) {
  let rows = [];
  let selected = null;

  const actions = {
    create: () => (rows = buildRows(1000)),
    createMany: () => (rows = buildRows(10_000)),
    append: () => rows.push(...buildRows(1000)),
    update() {
      for (let index = 0; index < rows.length; index += 10) rows[index].label += ' !!!';
    },
    swap: () => ([rows[1], rows[998]] = [rows[998], rows[1]]),
    clear: () => (rows = []),
  };

  function onButtonClick({ target }) {
    actions[target.id]();
    draw();
  }

  // One delegated listener spares each row two event parts.
  function onRowClick({ target }) {
    const cell = target.closest('a')?.parentNode;
    if (!cell) return;
    const index = cell.parentNode.sectionRowIndex;
    if (cell.className === 'label') selected = rows[index].id;
    else rows.splice(index, 1);
    draw();
  }

  // lit-html keeps white space as text nodes, so production builds strip it.
  // prettier-ignore
  const rowView = ({ id, label }) => html`<tr class=${id === selected ? 'danger' : ''}
    ><td class="id">${id}</td
    ><td class="label"><a>${label}</a></td
    ><td class="remove"><a><span class="icon" aria-hidden="true"></span></a></td
    ><td class="rest"></td
  ></tr>`;

  const buttons = actionNames.map(
    (name) => html`<button id=${name} @click=${onButtonClick}>${name}</button>`,
  );

  function draw() {
    const table = html`${buttons}
      <table>
        <tbody @click=${onRowClick}>
          ${repeat(rows, (row) => row.id, rowView)}
        </tbody>
      </table>`;
    render(table, container);
  }

  draw();
}
