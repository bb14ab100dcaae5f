import { fail } from '../reactivity/errors.js';
import { toRaw, trackItems } from '../reactivity/observed.js';
import { isObject } from '../reactivity/values.js';

const MAXIMUM_COUNT = 100_000;

/** What a loop goes over. */
export interface Entries {
  source: unknown;
  items: unknown[];
  /** The keys of an object, beside its values. */
  names?: string[];
  /** Whether the items came out of a reactive array without their proxies. */
  unwrapped?: boolean;
}

function checkCount(count: number): void {
  if (count > MAXIMUM_COUNT) fail(`a loop may have ${MAXIMUM_COUNT} items at most`);
}

/** Lists an array, another iterable, an object's values, or the numbers from 1 to a count. */
export function entriesOf(source: unknown): Entries {
  if (Array.isArray(source)) {
    // One subscription and no proxy traffic, however long the list.
    const raw = toRaw(trackItems(source));
    checkCount(raw.length);
    return { source, items: [...raw], unwrapped: raw !== source };
  }
  if (typeof source === 'number') {
    checkCount(source);
    return { source, items: Array.from({ length: source }, (_, index) => index + 1) };
  }
  const items: unknown[] = [];
  if (typeof source === 'string' || (isObject(source) && Symbol.iterator in source)) {
    for (const item of source as Iterable<unknown>) checkCount(items.push(item));
  } else if (isObject(source)) {
    const names = Object.keys(source);
    checkCount(names.length);
    return { source, items: Object.values(source), names };
  }
  return { source, items };
}
