import { untracked } from '../reactivity/graph.js';
import { nodesOf } from '../template/block.js';
import { isElement } from '../template/page.js';
import type { Component } from './component.js';

/** Who sent each event, so that a tag hears its own component and not those inside it. */
export const emitters = new WeakMap<Event, Component>();

/** The node that a component's events start from. */
export function mouthOf(component: Component): Node {
  const nodes = nodesOf(component);
  return nodes.find(isElement) ?? nodes[0];
}

export function emit(component: Component, name: string, detail: unknown): void {
  const mouth = untracked(() => mouthOf(component));
  const event = new CustomEvent(name, { detail, bubbles: true, composed: true });
  emitters.set(event, component);
  mouth.dispatchEvent(event);
  // For code that holds the host, which is out of the page.
  if (mouth !== component.host) component.host.dispatchEvent(new CustomEvent(name, { detail }));
}
