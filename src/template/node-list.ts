import { fail } from '../reactivity/errors.js';
import { isFunction, isObject } from '../reactivity/values.js';
import { childNodesOf, isNode, page } from './page.js';

/** Flattens nodes, fragments, lists and text into nodes. `null` and booleans give none. */
export function toNodes(value: unknown): Node[] {
  if (isNode(value)) return value.nodeType === 11 ? childNodesOf(value) : [value];
  if (value == null || typeof value === 'boolean') return [];
  if (!isObject(value) && !isFunction(value)) return [page.createTextNode(String(value))];
  if (!(Symbol.iterator in value)) fail('expected text, a node, a list of nodes or a view');
  return [...(value as object as Iterable<unknown>)].flatMap(toNodes);
}
