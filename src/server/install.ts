import type { Component } from '../component/component.js';
import { definitions } from '../component/definition.js';
import { exposeComponentProperty, HostElement } from '../component/host.js';
import { startSeams } from '../component/start.js';
import { setStylesheetSource } from '../component/style.js';
import { forTag } from '../directives/for-tag.js';
import { forStructure } from '../directives/for.js';
import { Watcher } from '../reactivity/watcher.js';
import { visitSeams } from '../store/visit.js';
import { page, setPage } from '../template/page.js';
import * as seams from '../template/seams.js';
import { Template } from '../template/template.js';
import { callOf, calls, type Call } from './call.js';
import { CollectedStylesheet } from './css.js';
import { ServerDocument } from './dom/document.js';
import { ServerElement } from './dom/element.js';
import { readFragment } from './dom/parse.js';
import { writeNodes } from './dom/serialise.js';
import { deferringPlainLoops } from './plain-loops.js';

export const serverDocument = new ServerDocument(
  { read: readFragment, write: writeNodes },
  (name) => definitions.get(name)?.hostClass ?? HostElement,
);

/** Keeps a host's markup, and holds back the components that live inside their hosts. */
function serverGate(component: Component): boolean {
  const call = callOf(component);
  if (!component.origin?.model && !call?.originals.has(component)) {
    call?.originals.set(component, component.host.cloneNode(true) as Element);
  }
  const keepsHost = !!definitions.get(component.tag)!.options.host;
  if (keepsHost) call?.declined.add(component);
  if (keepsHost) stopWaiting(component);
  return keepsHost;
}

function startWaiting(component: Component): void {
  const call = callOf(component);
  call?.waiting.add(component);
  if (!component.output) return;
  // By then, an async setup with nothing to await has settled.
  Promise.resolve()
    .then()
    .then(() => component.settled || call?.early.add(component));
}

function stopWaiting(component: Component): void {
  const call = callOf(component);
  if (call?.waiting.delete(component)) call.onProgress?.();
}

/** All calls share one queue of updates, so each update must find its way back to its own call. */
function runWatchersInTheirCalls(): void {
  const CALL = Symbol();
  const { run } = Watcher.prototype;
  Watcher.prototype.run = function (this: Watcher & { [CALL]?: Call }) {
    const call = (this[CALL] ??= callOf(this.owner));
    if (call === calls.getStore()) run.call(this);
    else calls.run(call, () => run.call(this));
  };
}

/** Points the kernel at the server's DOM. */
export function installServer(): void {
  if (page === (serverDocument as unknown)) return;
  if (globalThis.HTMLElement) {
    throw new Error('[hostless] renderToString needs a runtime without a global DOM, such as Node');
  }
  Object.setPrototypeOf(Object.getPrototypeOf(HostElement.prototype), ServerElement.prototype);
  exposeComponentProperty(ServerElement.prototype);
  setPage(serverDocument as unknown as Document);
  runWatchersInTheirCalls();
  for (const loop of [forStructure, forTag]) loop.compile = deferringPlainLoops(loop.compile);
  visitSeams.rendering = () => calls.getStore();
  startSeams.gates.push({ isClosed: serverGate });
  startSeams.waitListeners.push(startWaiting);
  startSeams.settledListeners.push(stopWaiting);
  setStylesheetSource({
    sheetsOf: (component) => callOf(component)?.stylesheets ?? new Map(),
    create: ({ tag }) => new CollectedStylesheet(tag),
  });
  seams.setDeclines((source, block) => {
    const component = block.scope.author as Component;
    // What is left is a view, which lit-html can only render in a browser.
    const isView = !(source instanceof Template) && component.tag !== 'x-suspense';
    if (isView) callOf(block)?.declined.add(component);
    return isView;
  });
}
