import { define } from 'hostless';
import { renderToString } from 'hostless/server';
import { setupTable } from './hostless-template.js';

// The runner renders one page at a time.
let currentRows;

define('table', (datas, render) => setupTable(datas, render, currentRows));

export async function render(rows) {
  currentRows = rows;
  const { html } = await renderToString('<x-table></x-table>');
  return html;
}
