import { fail } from '../../reactivity/errors.js';
import { boundedCache } from '../../reactivity/values.js';
import type { ServerElement } from './element.js';

type Matcher = (element: ServerElement) => boolean;

const PART =
  /\s*([,>])\s*|(\s+)|([.#]?)([\w\u0080-\uffff-]+|\*)|\[\s*([\w:-]+)\s*(?:([~^$*]?)=\s*(?:"([^"]*)"|'([^']*)'|([\w-]+))\s*)?\]/y;

const COMPARISONS: Record<string, (actual: string, wanted: string) => boolean> = {
  '': (actual, wanted) => actual === wanted,
  '~': (actual, wanted) => actual.split(/\s+/).includes(wanted),
  '^': (actual, wanted) => actual.startsWith(wanted),
  $: (actual, wanted) => actual.endsWith(wanted),
  '*': (actual, wanted) => actual.includes(wanted),
};

function byAttribute(name: string, operator = '', wanted?: string): Matcher {
  return (element) => {
    const actual = element.getAttribute(name);
    return actual !== null && (wanted === undefined || COMPARISONS[operator](actual, wanted));
  };
}

function bySimpleName(prefix: string, name: string): Matcher {
  if (prefix) return prefix === '#' ? byAttribute('id', '', name) : byAttribute('class', '~', name);
  return (element) => name === '*' || element.localName.toLowerCase() === name.toLowerCase();
}

function inside(outer: Matcher, directly: boolean): Matcher {
  const matches: Matcher = ({ parentElement }) => {
    const parent = parentElement as ServerElement | null;
    return !!parent && (outer(parent) || (!directly && matches(parent)));
  };
  return matches;
}

function allOf(tests: Matcher[]): Matcher {
  return (element) => tests.every((test) => test(element));
}

/** Knows names, ids, classes, attributes, lists, and the child and descendant combinators. */
export const matcherOf = boundedCache((written): Matcher => {
  const selector = written.trim();
  const alternatives: Matcher[] = [];
  let tests: Matcher[] = [];
  for (PART.lastIndex = 0; PART.lastIndex < selector.length;) {
    const [, sign, space, prefix, name, attribute, operator, double, single, bare] =
      PART.exec(selector) ?? fail(`the server cannot match the selector "${selector}"`);
    if (sign === ',') alternatives.push(allOf(tests.splice(0)));
    else if (sign || space) tests = [inside(allOf(tests), !!sign)];
    else if (name) tests.push(bySimpleName(prefix, name));
    else tests.push(byAttribute(attribute, operator, double ?? single ?? bare));
  }
  alternatives.push(allOf(tests));
  return (element) => alternatives.some((matches) => matches(element));
});
