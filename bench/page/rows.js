const moods = 'calm eager gentle jolly proud quiet sleepy swift tidy wary witty'.split(' ');
const colours = 'amber blue coral green ivory olive plum red silver'.split(' ');
const animals = 'badger crane ferret hare heron lynx mole newt otter owl seal toad wren'.split(' ');

/** A function of the id alone, so that checks know every label without asking the app. */
export const labelOf = (id) =>
  `${moods[id % moods.length]} ${colours[id % colours.length]} ${animals[id % animals.length]}`;

const plainRow = (id, label) => ({ id, label });

export function rowsFrom(firstId, count, makeRow = plainRow) {
  const rows = [];
  for (let id = firstId; id < firstId + count; id++) rows.push(makeRow(id, labelOf(id)));
  return rows;
}

let nextId = 1;

export const peekNextId = () => nextId;

/** Rows whose ids this page has not used before. */
export function buildRows(count, makeRow) {
  nextId += count;
  return rowsFrom(nextId - count, count, makeRow);
}
