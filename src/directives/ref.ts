import { Cleanup } from '../reactivity/effect.js';
import type { Owner } from '../reactivity/owner.js';
import { nodesOf, type Block, type Reference, type TemplateAuthor } from '../template/block.js';
import type { Directive } from '../template/site.js';

export function addReference(reference: Reference): void {
  const references = (reference.block.scope.author.references ??= new Set());
  references.add(reference);
  new Cleanup(reference.block, () => references.delete(reference), true);
}

/** Where it is in the page or, inside a hidden `<x-if>`, where it will be. */
function positionOf({ content, block }: Reference): Node {
  let [node] = nodesOf(content);
  for (let owner: Owner | undefined = block; owner; owner = owner.owner) {
    node = (owner as Block).hiddenAt ?? node;
  }
  return node;
}

export function findReferences(author: TemplateAuthor, name: string): Element[] {
  return [...(author.references ?? [])]
    .filter((reference) => reference.name === name)
    .map((reference) => [positionOf(reference), reference.element] as const)
    .sort(([one], [other]) => {
      const relation = one.compareDocumentPosition(other);
      if (!relation || relation & one.DOCUMENT_POSITION_DISCONNECTED) return 0;
      return relation & one.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
    })
    .map(([, element]) => element);
}

export const refDirective: Directive =
  ({ source: name }) =>
  (element, block) =>
    addReference({ name, element, block, content: element });
