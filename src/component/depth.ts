import { isolate, report } from '../reactivity/errors.js';
import { afterFlush, batch } from '../reactivity/scheduler.js';
import type { Component } from './component.js';

const MAXIMUM_DEPTH = 200;
/** How many starts may be inside each other on the call stack, at 60 frames or more apiece. */
const STACKED_STARTS = 40;

/** Components that passed the depth limit in this update. One that forks would never finish. */
const runaways = new Set<string>();
const postponed: Parameters<typeof withinStack>[] = [];
let stacked = 0;

export function isTooDeep(component: Component, parent?: Component): boolean {
  const { tag } = component;
  component.depth = (parent?.depth ?? 0) + 1;
  if (component.depth > MAXIMUM_DEPTH && !runaways.has(tag)) {
    runaways.add(tag);
    afterFlush(() => runaways.delete(tag));
    report(component, `components may nest ${MAXIMUM_DEPTH} deep at most`, 'setup');
  }
  return runaways.has(tag);
}

/** Depth first, as on the stack, so that endless recursion soon meets the limit. */
function resumePostponed(): void {
  for (const start of postponed.splice(0)) {
    batch(() => withinStack(...start));
    resumePostponed();
  }
}

/** Runs a start now or, deep in a tree, later in this update from an empty stack. */
export function withinStack(component: Component, start: () => void): void {
  if (stacked && (stacked >= STACKED_STARTS || postponed.length)) {
    if (postponed.push([component, start]) === 1) afterFlush(resumePostponed);
    return;
  }
  stacked++;
  try {
    isolate(component, 'start', start);
  } finally {
    stacked--;
  }
}
