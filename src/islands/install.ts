import { define } from '../component/define.js';
import { isForeign } from '../component/definition.js';
import { startSeams } from '../component/start.js';
import { hostAttributes } from '../component/tag.js';
import { trigger } from '../reactivity/graph.js';
import { page } from '../template/page.js';
import { prepareHandover } from './handover.js';
import { lazyGate } from './lazy.js';
import { followPresses, pressGate } from './press.js';
import { setUpSuspense, suspend } from './suspense.js';
import { triggerGate } from './trigger-gate.js';

export function installIslands(): void {
  hostAttributes.add('x-load');
  startSeams.gates.push(triggerGate, lazyGate, pressGate);
  startSeams.preparers.push(prepareHandover);
  startSeams.waitListeners.push(suspend);
  // For `isReady`, which follows the component as a source.
  startSeams.settledListeners.push(trigger);
  if (page?.defaultView) followPresses(page.defaultView);
  if (!isForeign('x-suspense')) define('suspense', setUpSuspense);
}
