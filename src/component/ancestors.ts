import type { Owner } from '../reactivity/owner.js';
import { blockOfRoot } from '../template/block.js';
import { isElement } from '../template/page.js';
import { existingComponent } from './component.js';
import { definitions, isForeign } from './definition.js';

const STRUCTURES = ['x-if', 'x-for'];

/** Whether a component could have this tag. */
export function isComponentName(tag: string): boolean {
  return tag.startsWith('x-') && !STRUCTURES.includes(tag);
}

export function isHostTag(tag: string): boolean {
  return isComponentName(tag) && !isForeign(tag);
}

/** Whether a host has directives, or is in a loop or a condition, that only `outer` can bind. */
export function isBoundBy(host: Element, outer: Element): boolean {
  if (host.getAttributeNames().some((name) => /^x-(?!load$|cloak$)/.test(name))) return true;
  for (let node = host.parentNode as Element; node !== outer; node = node.parentNode as Element) {
    const tag = node.localName;
    const isStructure = STRUCTURES.some((name) => tag === name || node.hasAttribute(name));
    if (isStructure && !isHostTag(tag)) return true;
  }
  return false;
}

/**
 * Whether a host around `inner` must go first. It may be about to provide for it, to drop it or,
 * if `belongsTo` says so, to bind it as its own child.
 */
export function waitsForAncestor<Inner extends Node>(
  inner: Inner,
  expectsDefinitions: boolean,
  belongsTo?: (inner: Inner, outer: Element) => boolean,
): boolean {
  for (let outer = inner.parentNode; outer && isElement(outer); outer = outer.parentNode) {
    const tag = outer.localName;
    if (!isHostTag(tag)) continue;
    const component = existingComponent(outer);
    const mayStart = (expectsDefinitions || definitions.has(tag)) && !component?.settled;
    if (!component?.output && (mayStart || belongsTo?.(inner, outer))) return true;
  }
  return false;
}

function parentOf(node: Node): Node | null {
  return node.parentNode ?? (node.nodeType === 11 ? (node as ShadowRoot).host : null);
}

/** The component or block that the page nests `node` in. */
export function ownerAround(node: Node): Owner | undefined {
  for (let outer = parentOf(node); outer; outer = parentOf(outer)) {
    const owner = existingComponent(outer) ?? blockOfRoot.get(outer);
    if (owner) return owner;
  }
}
