import type { Directive } from '../template/site.js';

/** `x-cloak` does its work by being removed, as every directive is. */
export const cloakDirective: Directive = () => {};
