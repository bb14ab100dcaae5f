import { isObject } from '../../reactivity/values.js';
import { memberOf } from '../page.js';
import type { Writer } from '../site.js';

export type Declarations = Map<string, string>;

/** A name, then a value in which semicolons count only outside quotes and parentheses. */
const DECLARATION = /(?<![\w-])([\w-]+)\s*:((?:"[^"]*"|'[^']*'|\([^()]*\)|[^;])*)/g;
const IMPORTANT = /\s*!important\s*$/;

/** The `display` that each element hidden by `x-show` gets back. */
const displayWhenShown = new WeakMap<Element, string>();

/** Flattens a string, an array or an object of styles. */
export function declarationsOf(value: unknown, found: Declarations = new Map()): Declarations {
  if (typeof value === 'string') {
    for (const [, name, text] of value.matchAll(DECLARATION)) found.set(name, text.trim());
  } else if (Array.isArray(value)) {
    for (const part of value) declarationsOf(part, found);
  } else if (isObject(value)) {
    for (const [key, text] of Object.entries(value)) {
      const name = key.startsWith('--') ? key : key.replace(/[A-Z]/g, '-$&').toLowerCase();
      if (text != null && text !== false) found.set(name, String(text));
    }
  }
  return found;
}

function readStyle(element: HTMLElement, name: string): string {
  const style = memberOf(element, 'style');
  const own = style.getPropertyValue(name) + (style.getPropertyPriority(name) && ' !important');
  return name === 'display' ? (displayWhenShown.get(element) ?? own) : own;
}

/** Goes through the CSS object model, which a security policy allows. */
function setStyle(element: HTMLElement, name: string, value: string): void {
  if (name === 'display' && displayWhenShown.has(element)) displayWhenShown.set(element, value);
  else {
    const priority = IMPORTANT.test(value) ? 'important' : '';
    memberOf(element, 'style').setProperty(name, value.replace(IMPORTANT, ''), priority);
  }
}

function dropEmptyStyle(element: HTMLElement): void {
  if (element.getAttribute('style') === '') element.removeAttribute('style');
}

export function writeStyle(element: HTMLElement, name: string, value: string): void {
  setStyle(element, name, value);
  if (!value) dropEmptyStyle(element);
}

export function writeShown(element: HTMLElement, shown: boolean): void {
  const own = readStyle(element, 'display');
  displayWhenShown.delete(element);
  // Markup often starts as `display: none`, so as not to flash. That is not its own display.
  const display = own === 'none' ? '' : own;
  writeStyle(element, 'display', shown ? display : 'none');
  if (!shown) displayWhenShown.set(element, display);
}

/** Remembers what each property was before it took it over, and gives that back. */
export const styleWriter: Writer<HTMLElement, Declarations, Declarations> = {
  snapshot: declarationsOf,
  write(element, wanted, replaced = new Map()) {
    // All of them, since the browser would ignore an invalid value and keep the last one.
    for (const [name, before] of replaced) setStyle(element, name, before);
    replaced.clear();
    for (const name of wanted.keys()) replaced.set(name, readStyle(element, name));
    for (const [name, value] of wanted) setStyle(element, name, value);
    dropEmptyStyle(element);
    return replaced;
  },
};
