import * as seams from '../template/seams.js';
import { binding, type Directive } from '../template/site.js';
import { writeShown } from '../template/writers/style.js';

function toggle(element: HTMLElement, shown: boolean, hasRun?: true): true {
  const motion = hasRun && seams.motion;
  if (motion && !shown) motion.leave([element], () => writeShown(element, false));
  else writeShown(element, shown);
  if (motion && shown) motion.enter([element]);
  return true;
}

export const showDirective: Directive = (site) =>
  binding(site, { snapshot: Boolean, write: toggle });
