import { binding, type Directive } from '../template/site.js';
import { classWriter } from '../template/writers/class.js';

export const classDirective: Directive = (site) => binding(site, classWriter);
