import { fail } from '../reactivity/errors.js';
import { binding, type Directive, type Site } from '../template/site.js';
import { spreadWriter } from '../template/writers/spread.js';

export function refuseArgument({ argument }: Site): void {
  if (argument) fail(`x-bind takes an object; to bind one attribute, write x-${argument}`);
}

/** `x-bind`: binds every key of an object as `x-NAME` would. */
export const bindDirective: Directive = (site) => {
  refuseArgument(site);
  return binding(site, spreadWriter);
};
