import { click, container, expectEqual } from './harness.js';

// No expected rows and no per-row checks here: they would count as the library's memory.
const countRows = () => container.querySelectorAll('tbody > tr').length;

export function run({ start }) {
  start(container);
  window.bench = {
    async press(selector, rowsAfter) {
      await click(container.querySelector(selector));
      expectEqual(countRows(), rowsAfter, 'number of rows');
    },
  };
}
