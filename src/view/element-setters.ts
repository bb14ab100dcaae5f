import { isObject, type Dictionary } from '../reactivity/values.js';
import type { Block } from '../template/block.js';
import { writeAttribute, writeProperty } from '../template/writers/attribute.js';
import { writerOf } from '../template/writers/spread.js';
import { createListenerSetter, isListenerName } from './listeners.js';
import { splitPrefix, type Setter } from './prop-table.js';
import { createRefSetter } from './refs.js';

/** Skips a primitive that is the same as the last. An object may have changed inside. */
function onChange(set: Setter): Setter {
  let last: unknown;
  return (value) => {
    if (!Object.is(value, last) || isObject(value)) set((last = value));
  };
}

/** Writes as a template's `x-NAME` does. */
export function createWriterSetter(element: HTMLElement, name: string): Setter {
  const { snapshot, write } = writerOf(name);
  let state: unknown;
  const set = onChange((value) => (state = write(element, value, state)));
  return (value) => set(snapshot ? snapshot(value) : value);
}

/** Clearing gives a property back its first value, or removes the attribute that it reflects. */
function createPropertySetter(element: HTMLElement, name: string): Setter {
  const { attributes, localName } = element;
  const isCustom = localName.includes('-');
  const original = (element as unknown as Dictionary)[name];
  let reflected: string | undefined;
  let isSet = false;
  return onChange((value) => {
    const clears = value === undefined || (value === null && !isCustom);
    const count = attributes.length;
    if (!clears) {
      writeProperty(element, name, value);
      reflected ??= attributes[count]?.name;
    } else if (isSet) {
      if (!reflected || isCustom) writeProperty(element, name, original);
      if (reflected) element.removeAttribute(reflected);
    }
    isSet = !clears;
  });
}

/** Templates have no camelCase names to tell them that a property is meant, but `h()` has. */
function isProperty(element: HTMLElement, name: string): boolean {
  if (!(element instanceof HTMLElement && name in element)) return false;
  const isOwn = element.localName.includes('-') && !(name in HTMLElement.prototype);
  return isOwn || /[A-Z]|^(volume|files)$/.test(name);
}

export function createElementSetter(block: Block, element: HTMLElement, written: string): Setter {
  if (written === 'ref') return createRefSetter(block, element, element);
  if (isListenerName(written)) {
    return createListenerSetter(block, written, (type, listener, options) => {
      element.addEventListener(type, listener, options);
      return () => element.removeEventListener(type, listener, options);
    });
  }
  const [prefix, name] = splitPrefix(written);
  if (name === 'class' || name === 'style') return createWriterSetter(element, name);
  if (prefix === 'attr') return onChange((value) => writeAttribute(element, name, value));
  const forcesProperty = prefix || isProperty(element, name);
  return (forcesProperty ? createPropertySetter : createWriterSetter)(element, name);
}
