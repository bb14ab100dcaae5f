import { Cleanup } from '../reactivity/effect.js';
import type { Owner } from '../reactivity/owner.js';
import {
  blockOfRoot,
  nodesOf,
  type Block,
  type Reference,
  type TemplateAuthor,
} from '../template/block.js';
import type { Directive } from '../template/site.js';

export function addReference(reference: Reference): void {
  const references = (reference.block.scope.author.references ??= new Set());
  references.add(reference);
  new Cleanup(reference.block, () => references.delete(reference), true);
}

/** The markers of the hidden `<x-if>` tags around it, outermost first, and then its own node. */
function pathOf({ content, block }: Reference): Node[] {
  const path = [nodesOf(content)[0]];
  for (let owner: Owner | undefined = block; owner; owner = owner.owner) {
    const { hiddenAt } = owner as Block;
    if (hiddenAt) path.unshift(hiddenAt);
  }
  return path;
}

function comparePaths(one: Node[], other: Node[]): number {
  const fork = one.findIndex((node, index) => node !== other[index]);
  const relation = other[fork] ? one[fork].compareDocumentPosition(other[fork]) : 0;
  if (!relation || relation & one[0].DOCUMENT_POSITION_DISCONNECTED) return 0;
  return relation & one[0].DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
}

export function findReferences(author: TemplateAuthor, name: string): Element[] {
  return [...(author.references ?? [])]
    .filter((reference) => reference.name === name)
    .map((reference) => [pathOf(reference), reference.element] as const)
    .sort(([one], [other]) => comparePaths(one, other))
    .map(([, element]) => element);
}

export const refDirective: Directive =
  ({ source: name }) =>
  (element, block) => {
    // Code that holds an element may move it anywhere, and it keeps its `component`.
    if (!blockOfRoot.has(element)) blockOfRoot.set(element, block);
    addReference({ name, element, block, content: element });
  };
