import { fail } from '../reactivity/errors.js';
import { isFunction, type Dictionary } from '../reactivity/values.js';
import type { Builder } from './builder-types.js';
import { Description, hyphenate } from './vnode.js';

interface Collection {
  children: unknown[];
  /** How many elements of each tag it has. */
  counts?: Dictionary;
  nextRef?: unknown;
}

const UNPREFIXED = /^(class|style|key|ref)$/;
/** These have no property, or one that cannot be set. */
const ATTRIBUTE_ONLY = /-|^(for|list|form)$/;

let current: Collection | undefined;

/** Calls users' code, and gives what it built followed by what it returned. */
export function collect<Input>(draw: (input: Input) => unknown, input: Input): unknown {
  const outer = current;
  const { children } = (current = { children: [] as unknown[] });
  try {
    const result = draw(input);
    if (!children.length) return result;
    return result == null ? children : [...children, result];
  } finally {
    current = outer;
  }
}

function collection(): Collection {
  return current ?? fail('the builder works only while a view runs');
}

/** `_svgLinearGradient` is `svg:linearGradient`, and `_myElement` is `my-element`. */
function tagOfMethod(method: string): string {
  const [, initial, rest] = /^_svg([A-Z])(.*)/.exec(method) ?? [];
  return initial ? `svg:${initial.toLowerCase()}${rest}` : hyphenate(method.slice(1));
}

function propName(tag: string, name: string, value: unknown): string {
  if (UNPREFIXED.test(name)) return name;
  const isAttribute = /^svg(:|$)/.test(tag)
    ? !isFunction(value)
    : ATTRIBUTE_ONLY.test(name) && (name.includes('-') || !tag.includes('-'));
  return `${isAttribute ? 'attr' : 'prop'}:${name}`;
}

function addElement(tag: string, data?: object, children?: unknown, listeners?: object): void {
  const parent = collection();
  const counts = (parent.counts ??= Object.create(null)) as Record<string, number>;
  const props: Dictionary = { ref: parent.nextRef };
  parent.nextRef = undefined;
  for (const [name, value] of Object.entries(data ?? {})) props[propName(tag, name, value)] = value;
  for (const [name, value] of Object.entries(listeners ?? {})) props[`on:${name}`] = value;
  // A skipped call leaves no gap, so a position would not survive an `if` further up.
  props.key ??= `\0${tag} ${(counts[tag] = (counts[tag] ?? 0) + 1)}`;
  const built = isFunction(children) ? [collect(children, builder)].flat() : children;
  parent.children.push(new Description(tag, props, built));
}

const helpers = {
  $ref(box: unknown): true {
    collection().nextRef = box;
    return true;
  },
  $add(child: unknown): void {
    collection().children.push(child);
  },
};

/** One builder serves all views: it adds to whichever function is running. */
export const builder = new Proxy(helpers as Dictionary, {
  get: (methods, name) =>
    typeof name === 'string' && /^_[a-z]/.test(name)
      ? (methods[name] ??= addElement.bind(undefined, tagOfMethod(name)))
      : methods[name],
}) as unknown as Builder;
