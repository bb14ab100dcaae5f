import { page } from './page.js';

type Listener = (records: MutationRecord[]) => void;

/** Told whenever nodes have come or gone anywhere in the page. */
export const pageListeners = new Set<Listener>();

const observedRoots = new WeakSet<Node>();
let observer: MutationObserver | undefined;

/** Makes sure that changes are heard in the document, and in each shadow root around `node`. */
export function observePage(node: Node = page): void {
  if (!globalThis.MutationObserver) return;
  observer ??= new MutationObserver((records) => {
    for (const listener of pageListeners) listener(records);
  });
  const root = node.isConnected ? node.getRootNode() : page;
  if (observedRoots.has(root)) return;
  observedRoots.add(root);
  observer.observe(root, { childList: true, subtree: true });
  if (root !== page) observePage(root.nodeType === 11 ? (root as ShadowRoot).host : page);
}
