import { binding, type Directive } from '../template/site.js';
import { styleWriter } from '../template/writers/style.js';

export const styleDirective: Directive = (site) => binding(site, styleWriter);
