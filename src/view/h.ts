import { fail } from '../reactivity/errors.js';
import type { Dictionary } from '../reactivity/values.js';
import { child } from './child.js';
import { mergeProps } from './merge-props.js';
import type { ChildrenOf, DirectiveUse, PropsOf, VNode, VNodeType } from './types.js';
import { Description, isRecord, quote } from './vnode.js';

/** Makes a description a directive result as well, so that it works wherever lit-html meets it. */
function publish(description: Description): VNode {
  Object.freeze(description.props);
  Object.freeze(description.uses);
  return Object.freeze(Object.assign(description, child(description)));
}

function descriptionOf(vnode: unknown, caller: string): Description {
  if (vnode instanceof Description) return vnode;
  return fail(`${caller}() takes what h() returns, not ${quote(vnode)}`);
}

/** Describes an element, a component or a call of a function component. */
export function h<Type extends VNodeType>(type: Type, children?: Unlike<ChildrenOf<Type>>): VNode;
export function h<Type extends VNodeType>(
  type: Type,
  props?: PropsOf<NoInfer<Type>> | null,
  ...children: ChildrenOf<NoInfer<Type>>[]
): VNode;
export function h(type: unknown, ...rest: unknown[]): VNode {
  const props = rest[0] == null || isRecord(rest[0]) ? (rest.shift() as Dictionary) : undefined;
  const children = rest.length > 1 ? rest : rest[0];
  const copy = Array.isArray(children) ? Object.freeze([...children]) : children;
  return publish(new Description(type, { ...props }, copy));
}

/** In the place of props, an object is props: it cannot hold slots. */
type Unlike<Children> = Children extends unknown
  ? string extends keyof Children
    ? never
    : Children
  : never;

/** Copies a description, and merges more props into it as `mergeProps` does. */
export function cloneVNode(vnode: VNode, props?: object | null): VNode {
  const original = descriptionOf(vnode, 'cloneVNode');
  return publish(original.withProps(props ? mergeProps(original.props, props) : original.props));
}

/** Copies a description, and adds template directives, each `[directive, value, arg, modifiers]`. */
export function withDirectives(vnode: VNode, uses: readonly DirectiveUse[]): VNode {
  const original = descriptionOf(vnode, 'withDirectives');
  if (![uses, ...[uses].flat()].every((list) => Array.isArray(list))) {
    fail('withDirectives() takes a list of [directive, value, arg, modifiers]');
  }
  return publish(original.withProps(original.props, uses));
}
