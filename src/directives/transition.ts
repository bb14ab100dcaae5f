import { parseText } from '../expression/parse.js';
import { fail } from '../reactivity/errors.js';
import { motion, transitionNames } from '../template/motion.js';
import * as seams from '../template/seams.js';
import { binding, type Directive } from '../template/site.js';

function setName(element: Element, name: unknown): void {
  transitionNames.delete(element);
  if (/\s/.test(String(name))) fail('give one name, such as "fade"');
  if (name) transitionNames.set(element, String(name));
}

/** `x-transition="fade"`: names the classes for the element's entering, leaving and moving. */
export const transitionDirective: Directive = (site) => {
  if (site.argument) fail('write x-transition="NAME", and style NAME-enter-from and its like');
  // Pages without transitions never pay for them.
  seams.setMotion(motion);
  const expression = site.expression ?? parseText(site.source.trim() || 'x');
  const bind = binding({ ...site, expression }, { write: setName });
  return (element, block) => {
    // A paused element has its name in time for the update that shows it.
    if (block.holds) setName(element, expression(block.scope));
    bind(element, block);
  };
};
