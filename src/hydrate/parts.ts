import { nearestComponent, type Component } from '../component/component.js';
import { cursor, withCursor, type Cursor } from '../islands/adopt-cursor.js';
import type { Block, Content } from '../template/block.js';
import type { Structure } from '../template/compile.js';
import type { Binder } from '../template/site.js';
import { PART_ATTRIBUTE, readExtent, UNRENDERED } from './format.js';
import { expectDifferences } from './mismatch.js';
import { dormantNodes, extents, takeOutput, type ServerOutput } from './server-output.js';

/** The cursors that walk the output of `renderToString`. */
export const hydratingCursors = new WeakSet<Cursor>();

const shielded = new WeakSet<Component>();

/** Takes the output of the next nested component from the cursor, if the server rendered it. */
function takePart(from: Cursor): ServerOutput | undefined {
  const first = from.elementFrom(from.next);
  const marks = first?.getAttribute(PART_ATTRIBUTE);
  if (!first || !marks) return;
  const [own, ...inner] = marks.split(' ');
  if (own === UNRENDERED) {
    expectDifferences();
    from.dropUntil(first.nextSibling);
    return;
  }
  if (inner.length) first.setAttribute(PART_ATTRIBUTE, inner.join(' '));
  else first.removeAttribute(PART_ATTRIBUTE);
  const startsHere = first === from.next;
  const output = takeOutput(first, readExtent(own), !startsHere);
  if (!startsHere) from.dropUntil(output[0]);
  from.next = output.at(-1)!.nextSibling;
  return output;
}

/**
 * Hydration resets the class and style of a root. So the components around a dormant one, which
 * may share its roots, bind their own attributes to them only afterwards.
 */
function shield(output: ServerOutput, block: Block): void {
  for (const node of output) dormantNodes.add(node);
  for (let outer = nearestComponent(block); outer; outer = nearestComponent(outer.owner)) {
    if (shielded.has(outer)) return;
    shielded.add(outer);
    const roots = outer.roots.bind(outer);
    outer.roots = () => roots().filter((node) => !dormantNodes.has(node));
  }
}

/** Makes a component's tag start with the server's output as its content, in place of a marker. */
export function claimingParts(compile: Structure['compile']): Structure['compile'] {
  return (site) => {
    const [place, bind] = compile(site) as [Node, Binder<Content>];
    const bindOrClaim: Binder<Content> = (target, block) => {
      // Rows that a back end printed have no marks, and their components share the cursor.
      if (!cursor || block.holds || !hydratingCursors.has(cursor)) return bind(target, block);
      const output = takePart(cursor);
      const component = withCursor(undefined, () => bind(output ?? target, block));
      if (output && extents.has(output)) shield(output, block);
      return component;
    };
    return [place, bindOrClaim];
  };
}
