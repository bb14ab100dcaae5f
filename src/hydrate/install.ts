import { definitionListeners } from '../component/define.js';
import { hostFilters } from '../component/page-hosts.js';
import { startSeams } from '../component/start.js';
import { setStylesheetSource } from '../component/style.js';
import { componentTag } from '../component/tag.js';
import { cursor } from '../islands/adopt-cursor.js';
import { installStoreHandOver } from '../store/hand-over.js';
import type { Block } from '../template/block.js';
import { observePage, pageListeners } from '../template/page-changes.js';
import { inertCopies, page } from '../template/page.js';
import { createPlan } from '../template/plan.js';
import * as seams from '../template/seams.js';
import { PART_ATTRIBUTE, UNRENDERED } from './format.js';
import { endSynchronousPart, prepareHydration } from './hydration.js';
import { findIslands, findIslandsAdded, retryIslands } from './islands.js';
import { claimingParts } from './parts.js';
import { serverStylesheetOf } from './stylesheet.js';

/** A host's children are a copy of the source, and the page holds what the server made of them. */
function adoptCopy(nodes: Node[], block: Block): boolean {
  if (!cursor || block.holds) return false;
  return cursor.adopt(createPlan(inertCopies(nodes), block), block);
}

export function installHydration(): void {
  if (!globalThis.customElements) return;
  installStoreHandOver();
  seams.setAdoptCopy(adoptCopy);
  setStylesheetSource({ create: serverStylesheetOf });
  componentTag.compile = claimingParts(componentTag.compile);
  // Such a host is a stand-in, until the island around it makes the real one.
  hostFilters.push((host) => !!host.closest(`[${PART_ATTRIBUTE}$=${UNRENDERED}]`));
  startSeams.preparers.push(prepareHydration);
  startSeams.waitListeners.push(endSynchronousPart);
  startSeams.settledListeners.push(endSynchronousPart, retryIslands);
  definitionListeners.push(() => findIslands(page));
  pageListeners.add(findIslandsAdded);
  observePage();
  page.addEventListener('readystatechange', () => findIslands(page));
  findIslands(page);
}
