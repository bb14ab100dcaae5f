import type { ChildPart } from 'lit-html';
import { getCommittedValue, getDirectiveClass } from 'lit-html/directive-helpers.js';
import { directive, type Directive, type PartInfo } from 'lit-html/directive.js';
import { repeat } from 'lit-html/directives/repeat.js';
import { warn } from '../reactivity/errors.js';
import { regionOf } from './region.js';
import { quote } from './vnode.js';

// lit-html exports the class as a type alone.
const Repeat = getDirectiveClass(repeat([], String)) as unknown as new (part: PartInfo) => Omit<
  Directive,
  'update' | 'render'
> & {
  update(part: ChildPart, parameters: unknown[]): unknown;
  render(...parameters: unknown[]): unknown;
};

/** lit-html's `repeat`, for rows of which some may have no key, or the key of another. */
class KeyedList extends Repeat {
  private hasWarned = false;

  override update(part: ChildPart, [rows, keys]: unknown[][]): unknown {
    const used = new Set<unknown>();
    let unkeyed = 0;
    const keyOf = (_: unknown, index: number): unknown => {
      const key = keys[index];
      if (key != null && !used.has(key)) {
        used.add(key);
        return key;
      }
      if (key != null && !this.hasWarned) {
        this.hasWarned = true;
        warn(regionOf(part), `view: the key ${quote(key)} is used twice in one list`);
      }
      return `\0${unkeyed++}`;
    };
    const committed = getCommittedValue(part);
    const before: ChildPart[] = Array.isArray(committed) ? [...committed] : [];
    const result = super.update(part, [rows, keyOf, (row: unknown) => row]);
    // lit-html 3.3 leaves the end marker of each row that it removes.
    for (const row of before) if (!row.startNode!.parentNode) (row.endNode as Comment).remove();
    return result;
  }
}

export const keyedList = directive(KeyedList as never) as (
  rows: unknown[],
  keys: unknown[],
) => unknown;

export function isKeyedList(value: unknown): boolean {
  return (getDirectiveClass(value) as unknown) === KeyedList;
}
