import { mouths } from '../directives/on.js';
import { untracked } from '../reactivity/graph.js';
import { nodesOf } from '../template/block.js';
import { isElement } from '../template/page.js';
import type { Component } from './component.js';

/** Who sent each event, so that a tag hears its own component and not those inside it. */
export const emitters = new WeakMap<Event, Component | undefined>();

/** For each component, what puts its tag's listeners on a node. */
export const tagListeners = new WeakMap<Component, ((target: Node) => void)[]>();

/** The node that a component's events start from. */
function mouthOf(component: Component): Node {
  const nodes = nodesOf(component);
  return nodes.find(isElement) ?? nodes[0];
}

export function emit(component: Component, name: string, detail: unknown): void {
  const mouth = untracked(() => mouthOf(component));
  const event = new CustomEvent(name, { detail, bubbles: true, composed: true });
  emitters.set(event, component);
  if (mouth !== component.host) mouths.set(event, mouth);
  // A root that this very update made has no listeners yet.
  for (const listen of tagListeners.get(component) ?? []) listen(mouth);
  mouth.dispatchEvent(event);
  if (mouth === component.host) return;
  // For code that holds the host, which is out of the page.
  const copy = new CustomEvent(name, { detail });
  emitters.set(copy, undefined);
  component.host.dispatchEvent(copy);
}
