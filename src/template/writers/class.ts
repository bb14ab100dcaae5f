import { isObject } from '../../reactivity/values.js';
import type { Writer } from '../site.js';

/** Flattens a string, an array, or an object of conditions into class names. */
export function classNames(value: unknown): string {
  if (!isObject(value)) return value && value !== true ? String(value) : '';
  const names = Array.isArray(value)
    ? value.map(classNames)
    : Object.keys(value).filter((name) => value[name]);
  return names.join(' ');
}

/** Keeps the names that it added, and removes only those: the others belong to someone else. */
export const classWriter: Writer<Element, string, string[] | undefined> = {
  snapshot: classNames,
  write(element, value, added) {
    if (!value && !added) return;
    // One name for a bare element is the usual case, and spares making its `classList`.
    if (value && !/\s/.test(value) && !element.hasAttribute('class')) {
      element.setAttribute('class', value);
      return [value];
    }
    const { classList } = element;
    const wanted: string[] = value.match(/\S+/g) ?? [];
    const own = wanted.filter((name) => added?.includes(name) || !classList.contains(name));
    for (const name of added ?? []) if (!wanted.includes(name)) classList.remove(name);
    if (own.length) classList.add(...own);
    if (!classList.length) element.removeAttribute('class');
    return own;
  },
};
