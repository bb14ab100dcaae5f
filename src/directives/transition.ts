import { parseText } from '../expression/parse.js';
import { motion, transitionNames } from '../template/motion.js';
import { seams } from '../template/seams.js';
import { binding, type Directive } from '../template/site.js';

/** `x-transition="fade"`: names the classes for the element's entering, leaving and moving. */
export const transitionDirective: Directive = (site) => {
  // Pages without transitions never pay for them.
  seams.motion = motion;
  const expression = site.expression ?? parseText(site.source.trim() || 'x');
  const bind = binding(
    { ...site, expression },
    { write: (element: Element, name) => transitionNames.set(element, String(name)) },
  );
  return (element, block) => {
    // A paused element has its name in time for the update that shows it.
    if (block.holds) transitionNames.set(element, String(expression(block.scope)));
    bind(element, block);
  };
};
