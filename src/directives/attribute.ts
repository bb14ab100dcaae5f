import { trackItems } from '../reactivity/observed.js';
import { binding, type Directive } from '../template/site.js';
import { writeAutomatic } from '../template/writers/attribute.js';

/** `x-NAME`: binds attribute NAME, or the property where only that will do. */
export const attributeDirective: Directive = (site) =>
  binding<HTMLElement, unknown, boolean>(site, {
    snapshot: trackItems,
    write: (element, value, wasProperty) =>
      writeAutomatic(element, site.fullName, value, wasProperty),
  });
