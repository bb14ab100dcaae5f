import { argumentOf, binding, type Directive } from '../template/site.js';
import { writeProperty } from '../template/writers/attribute.js';

/** `x-prop:NAME`: always a property. */
export const propDirective: Directive = (site) => {
  const name = argumentOf(site);
  return binding(site, { write: (element: Element, value) => writeProperty(element, name, value) });
};
