import { buildRows } from '../page/rows.js';

/** The state and actions of both hostless tables. */
export function useRows(datas, initialRows = []) {
  datas.rows = initialRows;
  datas.selected = null;
  datas.create = () => (datas.rows = buildRows(1000));
  datas.createMany = () => (datas.rows = buildRows(10_000));
  datas.append = () => datas.rows.push(...buildRows(1000));
  datas.update = () => {
    const { rows } = datas;
    for (let index = 0; index < rows.length; index += 10) rows[index].label += ' !!!';
  };
  datas.swap = () => {
    const { rows } = datas;
    [rows[1], rows[998]] = [rows[998], rows[1]];
  };
  datas.clear = () => (datas.rows = []);
  datas.select = (row) => (datas.selected = row.id);
  datas.remove = (row) => datas.rows.splice(datas.rows.indexOf(row), 1);
}
