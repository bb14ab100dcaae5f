import type { Dictionary } from '../reactivity/values.js';
import { Block, type Content, type TemplateScope } from '../template/block.js';
import { childNodesOf, page } from '../template/page.js';
import { bindInPlace } from '../template/plan.js';
import type { Component } from './component.js';

/** The host's children. A tag in a template gives its host a copy only when they are asked for. */
export function bodyOf(component: Component): Node[] {
  if (!component.body) {
    const { host, origin } = component;
    if (origin?.model) {
      for (const node of childNodesOf(origin.model)) host.append(page.importNode(node, true));
    }
    component.body = new Map();
    for (const node of childNodesOf(host)) component.body.set(node, null);
  }
  return [...component.body.keys()];
}

export function exposeBody(component: Component): void {
  if (component.origin?.model?.firstChild) exposeBodyOnDemand(component, bodyOf);
  else component.state.raw.body = component.host.firstChild ? bodyOf(component) : [];
}

/** Makes `datas.body` call `build` when it is first read. */
export function exposeBodyOnDemand(
  component: Component,
  build: (component: Component) => Node[],
): void {
  const { state } = component;
  const settle = (value: unknown): unknown =>
    Object.defineProperty(state.raw, 'body', { value, writable: true }).body;
  Object.defineProperty(state.raw, 'body', {
    configurable: true,
    enumerable: true,
    get: () => settle(build(component)),
    set: (value) => (settle(undefined), state.set(state.raw, 'body', value)),
  });
}

/** The component's own names first; then, for a tag in a template, those of its writer. */
function bodyScope(component: Component): TemplateScope {
  const writer = component.origin?.scope;
  if (!writer) return component;
  const scopeOf = (name: string): TemplateScope => {
    const holder: Dictionary | undefined = writer.holderOf(name);
    return name in component.datas || (holder && !(name in holder)) ? component : writer;
  };
  return {
    author: component,
    lookUp: (name) => scopeOf(name).lookUp(name),
    holderOf: (name) => scopeOf(name).holderOf(name),
  };
}

function bindChildren(component: Component, children: Node[]): void {
  const body = component.body!;
  const block = new Block(component, bodyScope(component));
  for (let index = 0; index < children.length; index++) body.set(children[index], block);
  bindInPlace(children, block);
  // Each can then be placed without the others, unless an x-else has joined two into one.
  const { content } = block;
  if (!Array.isArray(content) || content.length !== children.length) return;
  for (let index = 0; index < children.length; index++) body.set(children[index], content[index]);
}

/** Binds children once, for the life of the component, so that they can be placed again. */
export function bindBody(component: Component, nodes: Node[]): Content[] {
  const { body } = component;
  const unbound = nodes.filter((node) => body?.get(node) === null);
  if (unbound.length) bindChildren(component, unbound);
  const parts = new Set<Content>();
  for (let index = 0; index < nodes.length; index++) {
    parts.add(body?.get(nodes[index]) ?? nodes[index]);
  }
  return [...parts];
}
