import { fail, guard } from '../../reactivity/errors.js';
import { isObject, type Dictionary } from '../../reactivity/values.js';
import type { Task } from '../../reactivity/watcher.js';
import type { Writer } from '../site.js';
import { writeAutomatic } from './attribute.js';
import { classWriter } from './class.js';
import { styleWriter } from './style.js';

type AnyWriter = Writer<HTMLElement, unknown, unknown>;
type Written = Map<string, [value: unknown, state: unknown]>;

/** The writer for a name that comes from data. */
export function writerOf(name: string): AnyWriter {
  if (name === 'class') return classWriter as AnyWriter;
  if (name === 'style') return styleWriter as AnyWriter;
  return { write: (element, value, state) => writeAutomatic(element, name, value, !!state) };
}

function snapshotOf(name: string, value: unknown): unknown {
  const { snapshot } = writerOf(name);
  return snapshot ? snapshot(value) : value;
}

export function entriesToBind(value: unknown): [string, unknown][] {
  if (value && !isObject(value)) fail(`expected an object of attributes, not a ${typeof value}`);
  return Object.entries((value || {}) as Dictionary);
}

/** Writes every key of an object, and clears the keys that it no longer has. */
export const spreadWriter: Writer<HTMLElement, Map<string, unknown>, Written> = {
  snapshot: (value) =>
    new Map(entriesToBind(value).map(([name, entry]) => [name, snapshotOf(name, entry)])),
  write(element, wanted, written = new Map(), owner) {
    for (const name of new Set([...written.keys(), ...wanted.keys()])) {
      const value = wanted.has(name) ? wanted.get(name) : snapshotOf(name, undefined);
      const [before, state] = written.get(name) ?? [];
      if (value !== before || isObject(value)) {
        // One refused key must not cost the others.
        const write = (): unknown => writerOf(name).write(element, value, state);
        written.set(name, [value, guard(owner, `attribute "${name}"`, write)]);
      }
      if (!wanted.has(name)) written.delete(name);
    }
    return written;
  },
};

/** Keeps an element in step with the attributes that a component passes on. */
export const attributesTask: Task<unknown, HTMLElement, Map<string, unknown>, Written> = {
  label: '$attrs',
  read: spreadWriter.snapshot!,
  write: spreadWriter.write,
};
