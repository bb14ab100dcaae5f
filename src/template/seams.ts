// Where optional features plug into rendering. Each is a variable with a setter of its own, so that
// a bundle that never calls the setter also drops the code that would use the feature.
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

export let motion: Motion | undefined;

export function setMotion(feature: Motion): void {
  motion = feature;
}

/** Hears of each value bound to a `value` attribute, before it becomes a string. */
export let noteValue: ((element: Element, value: unknown) => void) | undefined;

export function setNoteValue(feature: typeof noteValue): void {
  noteValue = feature;
}

/** Fills a block from nodes that are already in the page, and gives `true` if it did. */
export let adopt: ((plan: Plan, block: Block) => boolean) | undefined;

export function setAdopt(feature: typeof adopt): void {
  adopt = feature;
}

/** The same for markup that would be bound in place, when the page holds its rendered form. */
export let adoptCopy: ((nodes: Node[], block: Block) => boolean) | undefined;

export function setAdoptCopy(feature: typeof adoptCopy): void {
  adoptCopy = feature;
}

/** Whether `source` cannot be built here, on a server. */
export let declines: ((source: Renderable, block: Block) => boolean) | undefined;

export function setDeclines(feature: typeof declines): void {
  declines = feature;
}
