import { Source, track, untracked } from './graph.js';
import { isObject, type Dictionary } from './values.js';

/** The bookkeeping for one reactive object. As a source, it stands for the object's contents. */
export abstract class Observed<Raw extends object = object> extends Source {
  readonly proxy: Raw;

  constructor(readonly raw: Raw) {
    super();
    this.proxy = new Proxy(raw, this as ProxyHandler<Raw>);
    observations.set(raw, this).set(this.proxy, this);
  }

  /** Wakes everything that has read any part of the object. */
  abstract triggerAll(): void;
}

/** Keyed by both the original and its proxy. `null` marks an object that stays as it is. */
export const observations = new WeakMap<object, Observed | null>();

/** Returns the original behind a reactive proxy, or the value itself. */
export function toRaw<Value>(value: Value): Value {
  return (isObject(value) && (observations.get(value)?.raw as Value)) || value;
}

/** Subscribes to all entries of a reactive array, for code that will read them untracked. */
export function trackItems<Value>(value: Value): Value {
  const observed = Array.isArray(value) && observations.get(value);
  if (observed) track(observed);
  return value;
}

/** Keeps an object from being made reactive, wherever it is put. Returns it. */
export function markRaw<Value extends object>(value: Value): Value {
  const raw = toRaw(value);
  observations.set(raw, null);
  return raw;
}

/** Whether this is a plain object, array, `Map` or `Set`, rather than an instance of a class. */
export function isPlain(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype
    ? prototype === Object.prototype ||
        prototype === Array.prototype ||
        prototype === Map.prototype ||
        prototype === Set.prototype
    : // A window from another origin hides its prototype.
      (value as Dictionary).window !== value;
}

/** Visits `root` and all plain data under it, once each, cycles included. */
export function visitDeep(root: unknown, visit: (value: object) => void): void {
  const found = new Set([root]);
  for (const value of found) {
    if (!isObject(value) || !isPlain(value) || observations.get(value) === null) continue;
    visit(value);
    const isCollection = value instanceof Map || value instanceof Set;
    for (const child of isCollection ? value.values() : Object.values(value)) {
      if (isObject(child)) found.add(child);
    }
  }
}

/** Wakes all that is bound under `root`, for changes that were made behind the proxy's back. */
export function triggerDeep(root: unknown): void {
  untracked(() => visitDeep(root, (value) => observations.get(value)?.triggerAll()));
}
