import { buildRows } from '../page/rows.js';

/** Alpine and petite-vue both take their state as an object with methods. */
export const tableState = () => ({
  rows: [],
  selected: null,
  create() {
    this.rows = buildRows(1000);
  },
  createMany() {
    this.rows = buildRows(10_000);
  },
  append() {
    this.rows = this.rows.concat(buildRows(1000));
  },
  update() {
    const { rows } = this;
    for (let index = 0; index < rows.length; index += 10) rows[index].label += ' !!!';
  },
  swap() {
    const { rows } = this;
    [rows[1], rows[998]] = [rows[998], rows[1]];
  },
  clear() {
    this.rows = [];
  },
  remove(row) {
    this.rows = this.rows.filter((other) => other !== row);
  },
});
