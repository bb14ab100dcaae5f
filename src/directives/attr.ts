import { trackItems } from '../reactivity/observed.js';
import { argumentOf, binding, type Directive } from '../template/site.js';
import { writeAttribute } from '../template/writers/attribute.js';

/** `x-attr:NAME`: always an attribute. */
export const attrDirective: Directive = (site) => {
  const name = argumentOf(site);
  return binding(site, {
    snapshot: trackItems,
    write: (element: Element, value) => writeAttribute(element, name, value),
  });
};
