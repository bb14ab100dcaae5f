import { container, expectEqual } from './harness.js';
import { rowsFrom } from './rows.js';

const ROW_SHAPE = 'td.id td.label a td.remove a span.icon td.rest';

export const rowElements = () => [...container.querySelectorAll('table > tbody > tr')];
export const selectLink = (element) => element.querySelector('.label > a');
export const removeIcon = (element) => element.querySelector('.remove > a > .icon');

/** Expected rows that are not on the page yet. A check notes each one's element. */
export const expectedRows = (firstId, count) =>
  rowsFrom(firstId, count, (id, label) => ({ id, label, element: null }));

const shapeOf = (element) =>
  [...element.querySelectorAll('*')]
    .map((child) => [child.localName, ...child.classList].join('.'))
    .join(' ');

const withoutSpaces = (text) => text.replace(/\s/g, '');

// Which row each element has shown: a keyed list never hands an element to another row.
const owners = new WeakMap();

/** Checks the text, class and element identity of every row. */
export function checkTable(rows, selectedId) {
  const elements = rowElements();
  expectEqual(elements.length, rows.length, 'number of rows');
  if (rows.length) expectEqual(shapeOf(elements.at(-1)), ROW_SHAPE, 'elements of the last row');

  rows.forEach((row, index) => {
    const element = elements[index];
    const subject = `row at ${index}`;
    expectEqual(withoutSpaces(element.textContent), withoutSpaces(row.id + row.label), subject);
    expectEqual(element.className, row.id === selectedId ? 'danger' : '', `class of ${subject}`);
    if ((row.element ?? element) !== element || (owners.get(element) ?? row.id) !== row.id) {
      throw new Error(`Not keyed: the ${subject} does not have its own element`);
    }
    row.element = element;
    owners.set(element, row.id);
  });
}
