import { isElement } from '../template/page.js';
import { binding, type Binder, type Directive, type Site } from '../template/site.js';
import type { Component } from './component.js';
import { bindEach } from './roots.js';

/** What directives mean on a component's tag. One that is not here is a prop. */
export const tagDirectives = new Map<string, Directive<Component>>();

export function propBinding(site: Site, name = site.fullName): Binder<Component> {
  return binding(site, { write: (component: Component, value) => component.receive(name, value) });
}

/** Makes an element's directive apply to each root of a component. */
export function onRoots(directive: Directive): Directive<Component> {
  return (site) => {
    const bind = directive(site);
    if (!bind) return;
    return (component, block) => {
      const elements = (): HTMLElement[] =>
        component.outlet === component ? component.roots().filter(isElement) : [component.host];
      bindEach(block, site.label, elements, bind);
    };
  };
}
