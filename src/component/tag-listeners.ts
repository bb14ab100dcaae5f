import { createHandler, Listener, listenGlobally } from '../directives/on.js';
import { Cleanup } from '../reactivity/effect.js';
import { nodesOf, type Block } from '../template/block.js';
import { isElement } from '../template/page.js';
import type { Directive } from '../template/site.js';
import type { Component } from './component.js';
import { emitters, mouthOf } from './emit.js';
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
    if ((emitters.get(event) ?? component) === component) listener(event);
  };
  const targets = (): Node[] => {
    const elements: Node[] = nodesOf(component, true).filter(isElement);
    const mouth = mouthOf(component);
    return elements.includes(mouth) ? elements : [mouth, ...elements];
  };
  bindEach(block, `x-on:${type}`, targets, (target, owner) => {
    target.addEventListener(type, hear, options);
    // The host outlasts its time as the component's place, and then gets a copy of each emit.
    if (target === component.host) {
      new Cleanup(owner, () => target.removeEventListener(type, hear, options), true);
    }
  });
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
