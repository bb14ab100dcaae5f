import { startWatcher } from '../reactivity/watcher.js';
import { Block } from '../template/block.js';
import type { Binder } from '../template/site.js';

/**
 * Binds each node that `list` gives, now and as they come, and unbinds those that go.
 * This is how anything gets onto a component's roots, which may change at any time.
 */
export function bindEach<Target extends Node>(
  owner: Block,
  label: string,
  list: () => Target[],
  bind: Binder<Target>,
): void {
  const write = (_: unknown, nodes: Target[], before?: Map<Target, Block>): Map<Target, Block> => {
    const bound = new Map<Target, Block>();
    for (const node of nodes) {
      const kept = before?.get(node);
      const block = kept ?? new Block(owner, owner.scope);
      before?.delete(node);
      bound.set(node, block);
      if (!kept) bind(node, block);
    }
    before?.forEach((block) => block.dispose());
    return bound;
  };
  startWatcher(owner, { label, late: true, read: list, write });
}
