import { boundedCache } from '../reactivity/values.js';
import { Renderable, type Block } from './block.js';
import { parseMarkup } from './markup.js';
import {
  childNodesOf,
  contentOf,
  createInertFragment,
  createMarker,
  inertCopies,
  isElement,
  isText,
  page,
  putBefore,
} from './page.js';
import { setAside } from './placement.js';
import { bindInPlace, createPlan, instantiate, type Plan } from './plan.js';
import * as seams from './seams.js';

const TABLE_PART = /^t(head|body|foot|r|d|h)$/;

function isIndent(node: Node): boolean {
  return isText(node) && /^\s*\n\s*$/.test(node.data);
}

/** White space between table parts is never shown, and would double the nodes of each row. */
function dropTableIndents(parent: Node): void {
  const children = childNodesOf(parent);
  const parts = children.filter(isElement).filter((child) => TABLE_PART.test(child.localName));
  if (parts.length) for (const child of children) if (isIndent(child)) child.remove();
  parts.forEach(dropTableIndents);
}

/** Markup that can be built many times. It is compiled when first needed. */
export class Template extends Renderable {
  private plan?: Plan;

  /** `originals` are the page's own nodes, which the first build binds in place of a clone. */
  constructor(
    readonly fragment: DocumentFragment,
    public originals?: Node[],
  ) {
    super();
    dropTableIndents(fragment);
  }

  build(block: Block, before?: Node): void {
    const { originals } = this;
    this.originals = undefined;
    if (originals) return bindInPlace(originals, block);
    const plan = (this.plan ??= createPlan(this.fragment, block));
    if (!seams.adopt?.(plan, block)) instantiate(plan, block, before);
  }
}

export const templateOfMarkup = boundedCache((markup) => new Template(parseMarkup(markup)));

/** Takes nodes out of where they are, to make a template of them. */
export function templateOfNodes(nodes: Node[]): Template {
  if (nodes[0]?.ownerDocument === page) {
    const copies = inertCopies(nodes);
    setAside(nodes);
    return new Template(copies, nodes);
  }
  const fragment = createInertFragment();
  for (const node of nodes) fragment.append(node);
  return new Template(fragment);
}

/** The children of a wrapper. A `<template>` loses the line breaks that only indent its content. */
export function unwrap(element: Element): Node[] {
  const children = childNodesOf(contentOf(element));
  const isEdge = (index: number): boolean => !index || index === children.length - 1;
  return element.localName === 'template'
    ? children.filter((node, index) => !(isEdge(index) && isIndent(node)))
    : children;
}

/** A `<template>` stands for its content, once no directive on it is left to wrap that. */
export function isBareTemplate(element: Element): boolean {
  return (
    element.localName === 'template' &&
    !element.getAttributeNames().some((name) => /^x-(if|for|teleport|is)$/.test(name))
  );
}

/** Puts a marker in the place of an element, and makes a template of it or of its children. */
export function extract(element: Element, childrenOnly?: boolean): [Comment, Template] {
  const marker = createMarker();
  putBefore(marker, element);
  const unwraps = childrenOnly || isBareTemplate(element);
  const nodes = unwraps ? unwrap(element) : [element];
  const transition = unwraps && element.getAttribute('x-transition');
  if (typeof transition === 'string') {
    for (const node of nodes) (node as Partial<Element>).setAttribute?.('x-transition', transition);
  }
  const template = templateOfNodes(nodes);
  if (unwraps) element.remove();
  return [marker, template];
}
