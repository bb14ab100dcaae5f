import { nodesOf } from './block.js';
import { endDeparture, noteDepartures } from './departures.js';
import type { Entries } from './entries.js';
import { insert } from './placement.js';
import type { RowList } from './row-list.js';
import type { Row } from './row.js';
import { seams } from './seams.js';

/** The indexes of a longest rising run of `values`, in order. Holes take no part. */
function longestRisingRun(values: (number | undefined)[]): number[] {
  const ends: number[] = [];
  const previous: number[] = [];
  values.forEach((value, index) => {
    let low = 0;
    for (let high = ends.length; low < high;) {
      const middle = (low + high) >> 1;
      if (values[ends[middle]]! < value!) low = middle + 1;
      else high = middle;
    }
    previous[index] = ends[low - 1];
    ends[low] = index;
  });
  for (let length = ends.length - 1; length > 0; length--)
    ends[length - 1] = previous[ends[length]];
  return ends;
}

/** Gives each key its row, with the fewest moves. Returns whether it made new rows. */
export function updateByKey(list: RowList, entries: Entries, keys: unknown[]): boolean {
  const old = list.rows;
  const rows = new Array<Row>(keys.length);
  const placeAt = (index: number): Node => (rows[index] ? nodesOf(rows[index])[0] : list.marker);
  let start = 0;
  let oldEnd = old.length;
  let end = keys.length;
  list.restoreOrder();

  // Most edits leave both ends alone or exchange two rows, and need no map.
  while (start < oldEnd && start < end) {
    const [first, last] = [old[start], old[oldEnd - 1]];
    if (first.key === keys[start]) rows[start++] = first;
    else if (last.key === keys[end - 1]) rows[--end] = old[--oldEnd];
    else if (
      start + 2 < Math.min(oldEnd, end) &&
      first.key === keys[end - 1] &&
      last.key === keys[start] &&
      // Two moves are the fewest only if some row between them stays.
      old[start + 1].key === keys[start + 1]
    ) {
      insert(last, nodesOf(first)[0]);
      insert(first, placeAt(end));
      rows[start++] = old[--oldEnd];
      rows[--end] = first;
    } else break;
  }

  const indexOfKey = new Map<unknown, number>();
  if (start < oldEnd) for (let index = end; index-- > start;) indexOfKey.set(keys[index], index);
  const oldIndexes = new Array<number | undefined>(keys.length);
  const gone: Row[] = [];
  for (let oldIndex = start; oldIndex < oldEnd; oldIndex++) {
    const row = old[oldIndex];
    const index = indexOfKey.get(row.key);
    if (index === undefined || rows[index]) gone.push(row);
    else {
      rows[index] = row;
      oldIndexes[index] = oldIndex;
    }
  }
  list.removeRows(gone);
  if (seams.motion) {
    for (let index = start; index < end; index++) endDeparture(list, keys[index]);
    noteDepartures(
      list,
      gone.map((row) => [row.key, row]),
    );
  }
  rows.forEach((row, index) => row.show(entries, index));

  // Rows go in from first to last, so that components start in the order of the page.
  for (const staying of [...longestRisingRun(oldIndexes), end]) {
    const before = placeAt(staying);
    for (; start < staying; start++) {
      if (rows[start]) insert(rows[start], before);
      else rows[start] = list.addRow(entries, start, before, keys[start]);
    }
    start++;
  }
  list.setRows(rows);
  return rows.length > old.length - gone.length;
}
