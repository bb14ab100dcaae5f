import { fail } from '../reactivity/errors.js';
import { isFunction, isObject } from '../reactivity/values.js';
import { childNodesOf, isNode, page } from './page.js';

/** Flattens nodes, fragments, lists and text into nodes. `null` and booleans give none. */
export function toNodes(value: unknown, nodes: Node[] = []): Node[] {
  if (Array.isArray(value)) {
    for (let index = 0; index < value.length; index++) toNodes(value[index], nodes);
  } else if (isNode(value)) {
    if (value.nodeType === 11) toNodes(childNodesOf(value), nodes);
    else nodes.push(value);
  } else if (isObject(value) || isFunction(value)) {
    if (!(Symbol.iterator in value)) fail('expected text, a node, a list of nodes or a view');
    toNodes([...(value as object as Iterable<unknown>)], nodes);
  } else if (value != null && typeof value !== 'boolean') {
    nodes.push(page.createTextNode(String(value)));
  }
  return nodes;
}
