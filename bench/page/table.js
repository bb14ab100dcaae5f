import { click, container, expose } from './harness.js';
import { peekNextId } from './rows.js';
import { checkTable, expectedRows, removeIcon, selectLink } from './table-checks.js';

// What the table should show.
let rows = [];
let selectedId;
let selections = 0;

const button = (name) => document.getElementById(name);
const verify = () => checkTable(rows, selectedId);
const clicking = (element) => ({ act: () => element.click(), verify });
const newRows = (count) => expectedRows(peekNextId(), count);
const createButton = (size) => button(size === 10_000 ? 'createMany' : 'create');

async function empty() {
  rows = [];
  await click(button('clear'));
  verify();
}

/** The steps of one sample share a table. */
async function fill(size) {
  if (rows.length) return;
  rows = newRows(size);
  await click(createButton(size));
  verify();
}

function create(size) {
  rows = newRows(size);
  return clicking(createButton(size));
}

const scenarios = {
  create,
  createMany: () => create(10_000),
  async replace(size) {
    await fill(size);
    return create(size);
  },
  async update(size) {
    await fill(size);
    for (let index = 0; index < rows.length; index += 10) rows[index].label += ' !!!';
    return clicking(button('update'));
  },
  async select(size) {
    await fill(size);
    const row = rows[1 + (selections++ % 20)];
    selectedId = row.id;
    return clicking(selectLink(row.element));
  },
  async swap(size) {
    await fill(size);
    [rows[1], rows[998]] = [rows[998], rows[1]];
    return clicking(button('swap'));
  },
  async remove(size) {
    await fill(size);
    const [row] = rows.splice(3, 1);
    return clicking(removeIcon(row.element));
  },
  async append(size) {
    await fill(size);
    rows.push(...newRows(1000));
    return clicking(button('append'));
  },
  async clear(size) {
    await fill(size);
    rows = [];
    return clicking(button('clear'));
  },
};

export function run({ start }) {
  start(container);
  expose(scenarios, empty);
}
