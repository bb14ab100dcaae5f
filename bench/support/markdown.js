/** A dash stands for a figure that was not measured. */
export const figure = (value, digits) =>
  Number.isFinite(value)
    ? value.toLocaleString('en-US', {
        minimumFractionDigits: digits,
        maximumFractionDigits: digits,
        signDisplay: 'negative',
      })
    : '–';

export const milliseconds = (value) => figure(value, value < 10 ? 2 : 1);

/** The first row is the header. Columns from `textColumns` on align right. */
export function table(rows, textColumns = 1) {
  const widths = rows[0].map((_, column) => Math.max(3, ...rows.map((row) => row[column].length)));
  const isText = (column) => column < textColumns;
  const pad = (cell, column) => cell[isText(column) ? 'padEnd' : 'padStart'](widths[column]);
  const rule = widths.map((width, column) => (isText(column) ? '-' : ':').padStart(width, '-'));
  const [header, ...body] = rows;
  return [header, rule, ...body].map((row) => `| ${row.map(pad).join(' | ')} |`).join('\n');
}

export const section = (heading, ...blocks) => [`### ${heading}`, ...blocks].join('\n\n');
