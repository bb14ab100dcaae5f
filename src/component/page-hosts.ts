import type { Owner } from '../reactivity/owner.js';
import { afterFlush } from '../reactivity/scheduler.js';
import { blockOfRoot } from '../template/block.js';
import { observePage, pageListeners } from '../template/page-changes.js';
import { isElement, page } from '../template/page.js';
import { insert } from '../template/placement.js';
import { componentOf, existingComponent, type Component } from './component.js';
import { definitions, isForeign } from './definition.js';
import { lifecycleOf } from './lifecycle.js';
import { isParsed, noteConnection } from './parser-progress.js';
import { requestStart } from './start.js';

/** Each may say that a host must never start where it is. */
export const hostFilters: ((host: Element) => boolean)[] = [];

/** Hosts in the page that wait for the parser, or for a host around them. */
const waiting = new Set<Element>();
let retryIsDue = false;
let pageScriptsHaveRun = false;

function parentOf(node: Node): Node | null {
  return node.nodeType === 11 ? ((node as ShadowRoot).host ?? null) : node.parentNode;
}

/** Whether the element has directives that only an island around it can bind. */
function needsScope(element: Element): boolean {
  return element.getAttributeNames().some((name) => /^x-(?!load$|cloak$)/.test(name));
}

/**
 * Whether a host around this one must go first. It may be about to bind this one as its own
 * child, to provide for it, or to drop it.
 */
function waitsForAncestor(host: Element, scriptHasEnded?: boolean): boolean {
  let isBoundByIt = needsScope(host);
  for (let node = host.parentNode; node && isElement(node); node = node.parentNode) {
    const tag = node.localName;
    const outer = existingComponent(node);
    if (tag === 'x-if' || tag === 'x-for') isBoundByIt = true;
    else if (tag.startsWith('x-') && !isForeign(tag) && !outer?.output) {
      // An undefined one gets until the page's scripts have run to be defined.
      const mayStart = definitions.has(tag) || !pageScriptsHaveRun || !scriptHasEnded;
      if (isBoundByIt || (mayStart && !outer?.settled)) return true;
    } else isBoundByIt ||= node.hasAttribute('x-for') || node.hasAttribute('x-if');
  }
  return false;
}

/** The component or block that the page nests `node` in. */
export function ownerAround(node: Node): Owner | undefined {
  for (let outer = parentOf(node); outer; outer = parentOf(outer)) {
    const owner = existingComponent(outer) ?? blockOfRoot.get(outer);
    if (owner) return owner;
  }
}

/** Starts a component that no template holds. */
export function startTopLevel(component: Component): void {
  component.claimed = true;
  component.surrounding = ownerAround(component.host);
  requestStart(component);
  lifecycleOf(component);
}

function tryStart(host: Element, scriptHasEnded?: boolean): void {
  waiting.delete(host);
  if (!host.isConnected || existingComponent(host)?.claimed) return;
  if (hostFilters.some((refuses) => refuses(host))) return;
  if (isParsed(host) && !waitsForAncestor(host, scriptHasEnded)) {
    return startTopLevel(componentOf(host));
  }
  waiting.add(host);
  if (!scriptHasEnded) retrySoon();
}

function retry(): void {
  retryIsDue = false;
  for (const host of [...waiting]) tryStart(host, true);
}

/** Looks at the waiting hosts again, once the running script has ended. */
export function retrySoon(): void {
  if (waiting.size && !retryIsDue) {
    retryIsDue = true;
    queueMicrotask(retry);
  }
}

/** Follows the page's loading. Safe to call more than once. */
export function watchPageLoad(): void {
  pageScriptsHaveRun ||= page.readyState === 'complete';
  pageListeners.add(retrySoon);
  observePage();
  page.addEventListener('readystatechange', retry);
  page.addEventListener('DOMContentLoaded', onScriptsDone);
  page.defaultView?.addEventListener('load', onScriptsDone);
}

function onScriptsDone(): void {
  pageScriptsHaveRun = true;
  retry();
}

export function onHostConnected(host: Element): void {
  const component = existingComponent(host);
  if (!component?.claimed) {
    noteConnection(host);
    // Not during an update, which may be about to bind this host or take it out again.
    afterFlush(() => tryStart(host));
  } else if (component.output && component.content === component.output && !component.disposed) {
    // Whoever kept the host and inserts it again means its output.
    insert(component, host);
    host.remove();
  }
}
