import type { Block, Renderable } from './block.js';
import type { Plan } from './plan.js';

/** Animates what blocks do to the page. */
export interface Motion {
  enter(nodes: Node[]): void;
  /** Calls `done` once the nodes may go: at once, if none of them animates. */
  leave(nodes: Node[], done: () => void): void;
  /** Notes where the nodes are. The function returned animates them from there. */
  measure(nodes: Node[]): () => void;
}

/** Where optional features plug into rendering, so that the kernel carries none of them. */
export const seams: {
  motion?: Motion;
  /** Hears of each value bound to a `value` attribute, before it becomes a string. */
  noteValue?(element: Element, value: unknown): void;
  /** Fills a block from nodes that are already in the page, and gives `true` if it did. */
  adopt?(plan: Plan, block: Block): boolean;
  /** The same for markup that would be bound in place, when the page holds its rendered form. */
  adoptCopy?(nodes: Node[], block: Block): boolean;
  /** Called before a host's children may move out of it. What it returns is called afterwards. */
  beginHandover?(host: Element): (() => void) | undefined;
  /** Whether `source` cannot be built here, on a server. */
  declines?(source: Renderable, block: Block): boolean;
} = {};
