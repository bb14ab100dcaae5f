import { adaptDirective, type CustomDirective } from '../directives/custom.js';
import { fail, warn } from '../reactivity/errors.js';
import { isFunction } from '../reactivity/values.js';
import { compiledDirectives, directives, isStructural } from '../template/compile.js';
import { templateOfMarkup } from '../template/template.js';
import { onRoots, tagDirectives } from './tag-directives.js';

/** Adds `x-NAME:arg.modifier` for all components. On a component's tag, it applies to the roots. */
export function directive(name: string, setUp: CustomDirective): void {
  if (!/^[a-z][a-z\d-]*$/.test(name) || !isFunction(setUp)) {
    fail(`[hostless] directive("${name}"): give a lowercase name and a function`);
  }
  if (directives.has(name) || isStructural(`x-${name}`)) {
    return warn(undefined, `x-${name} is already defined; the first definition stays`);
  }
  const adapted = adaptDirective(setUp);
  directives.set(name, adapted);
  tagDirectives.set(name, onRoots(adapted));
  // Templates that are already compiled took the name for an attribute.
  templateOfMarkup.clear();
  compiledDirectives.clear();
}
