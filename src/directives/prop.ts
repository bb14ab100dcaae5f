import { trackItems } from '../reactivity/observed.js';
import { argumentOf, binding, type Directive } from '../template/site.js';
import { writeProperty } from '../template/writers/attribute.js';

/** `x-prop:NAME`: always a property. */
export const propDirective: Directive = (site) => {
  const name = argumentOf(site);
  return binding(site, {
    snapshot: trackItems,
    write: (element: Element, value) => writeProperty(element, name, value),
  });
};
