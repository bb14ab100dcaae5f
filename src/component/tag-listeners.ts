import { createHandler, Listener, listenGlobally } from '../directives/on.js';
import { nodesOf, type Block } from '../template/block.js';
import { isElement } from '../template/page.js';
import type { Directive } from '../template/site.js';
import type { Component } from './component.js';
import { emitters, tagListeners } from './emit.js';
import { bindEach } from './roots.js';

/** Hears a component's own `emit`, and native events from its roots. */
export function listenToComponent(
  component: Component,
  block: Block,
  type: string,
  listener: (event: Event) => void,
  options?: boolean | AddEventListenerOptions,
): void {
  const hear = (event: Event): void => {
    if (!emitters.has(event) || emitters.get(event) === component) listener(event);
  };
  const listen = (target: Node): void => target.addEventListener(type, hear, options);
  tagListeners.set(component, [...(tagListeners.get(component) ?? []), listen]);
  bindEach(block, `x-on:${type}`, () => nodesOf(component, true).filter(isElement), listen);
}

export const onTagDirective: Directive<Component> = (site) => {
  const handler = createHandler(site);
  return (component, block) => {
    const listener = new Listener(handler, block, component.host);
    const hear = (event: Event): void => listener.handleEvent(event);
    if (handler.isGlobal) listenGlobally(listener, component);
    else listenToComponent(component, block, handler.type, hear, handler.options);
  };
};
